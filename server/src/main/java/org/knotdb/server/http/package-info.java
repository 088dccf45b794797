/** The HTTP API under {@code /api/v1}, and the server that carries it and the web pages. */
@NullMarked
package org.knotdb.server.http;

import org.jspecify.annotations.NullMarked;
