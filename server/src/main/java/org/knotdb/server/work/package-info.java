/** What fills a catalogue: imports, the built-in census, and the worker that computes entries. */
@NullMarked
package org.knotdb.server.work;

import org.jspecify.annotations.NullMarked;
