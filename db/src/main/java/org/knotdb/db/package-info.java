/** The catalogue: censuses of knots and links on disk. Start at {@link org.knotdb.db.Catalogue}. */
@NullMarked
package org.knotdb.db;

import org.jspecify.annotations.NullMarked;
