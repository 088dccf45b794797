/**
 * Tables of knots and links as their owners saved them. {@link org.knotdb.importers.table.Tables}
 * reads them, and {@link org.knotdb.importers.table.TableWriter} writes them.
 */
@NullMarked
package org.knotdb.importers.table;

import org.jspecify.annotations.NullMarked;
