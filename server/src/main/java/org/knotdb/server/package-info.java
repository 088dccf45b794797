/** The worker, the questions users ask, and the faces over them. */
@NullMarked
package org.knotdb.server;

import org.jspecify.annotations.NullMarked;
