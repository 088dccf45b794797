/**
 * The web pages. They are plain ES modules, among this package's resources, and they learn all they
 * show from the public HTTP API.
 */
@NullMarked
package org.knotdb.server.web;

import org.jspecify.annotations.NullMarked;
