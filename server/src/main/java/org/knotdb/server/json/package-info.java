/** What the routes answer and the commands print, as JSON and CSV. */
@NullMarked
package org.knotdb.server.json;

import org.jspecify.annotations.NullMarked;
