/** Oriented link diagrams. */
@NullMarked
package org.knotdb.engine.diagram;

import org.jspecify.annotations.NullMarked;
