/** The commands of {@code knotdb}: one class each, which parses, asks and prints. */
@NullMarked
package org.knotdb.server.cli;

import org.jspecify.annotations.NullMarked;
