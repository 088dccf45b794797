/** Other people's SQL, run where it can do no harm. */
@NullMarked
package org.knotdb.server.sql;

import org.jspecify.annotations.NullMarked;
