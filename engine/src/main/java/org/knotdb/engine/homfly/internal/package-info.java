/** The sweep, the fast way to HOMFLY-PT. Not part of the public API: use {@code Homfly}. */
@NullMarked
package org.knotdb.engine.homfly.internal;

import org.jspecify.annotations.NullMarked;
