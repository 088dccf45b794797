/** The HOMFLY-PT polynomial of a diagram. Start at {@link Homfly}. */
@NullMarked
package org.knotdb.engine.homfly;

import org.jspecify.annotations.NullMarked;
