/** Exact Laurent polynomials. */
@NullMarked
package org.knotdb.engine.polynomial;

import org.jspecify.annotations.NullMarked;
