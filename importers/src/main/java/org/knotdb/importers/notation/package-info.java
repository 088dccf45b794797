/**
 * Codes: link diagrams written as text. {@link org.knotdb.importers.notation.Codes} is the way in.
 */
@NullMarked
package org.knotdb.importers.notation;

import org.jspecify.annotations.NullMarked;
