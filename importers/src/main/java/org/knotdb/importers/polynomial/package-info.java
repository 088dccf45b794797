/** Reads polynomials as computer algebra systems, knot tables and papers print them. */
@NullMarked
package org.knotdb.importers.polynomial;

import org.jspecify.annotations.NullMarked;
