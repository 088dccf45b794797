/**
 * Invariants of oriented links other than the polynomials: the signature, linking numbers, the
 * homology of the double branched cover and colouring counts, and what can be read off HOMFLY-PT.
 *
 * <p>None of them depends on the diagram or on the order of the components, and none changes when
 * all components are reversed at once.
 */
@NullMarked
package org.knotdb.engine.invariant;

import org.jspecify.annotations.NullMarked;
