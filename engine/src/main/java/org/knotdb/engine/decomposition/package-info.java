/** Nice tree decompositions of the graph of a diagram. */
@NullMarked
package org.knotdb.engine.decomposition;

import org.jspecify.annotations.NullMarked;
