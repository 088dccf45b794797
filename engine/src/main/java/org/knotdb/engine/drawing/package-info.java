/**
 * Pictures of link diagrams.
 *
 * <p>Each connected piece is first laid out on a square grid, which never crowds, and then relaxed
 * like an elastic wire by moves too small to change the diagram. All geometry is in the
 * mathematician's plane, with y upwards; only {@code Svg} knows that a screen counts y downwards.
 */
@NullMarked
package org.knotdb.engine.drawing;

import org.jspecify.annotations.NullMarked;
