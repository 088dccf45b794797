/**
 * The questions that take more than a look-up: what tells links apart, which link a code shows, and
 * whether a table's own values are right. Routes and commands print the same result records.
 */
@NullMarked
package org.knotdb.server.questions;

import org.jspecify.annotations.NullMarked;
