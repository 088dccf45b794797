/** Moves that make a diagram smaller, and cuts that take it apart. */
@NullMarked
package org.knotdb.engine.simplify;

import org.jspecify.annotations.NullMarked;
