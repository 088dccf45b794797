/** What every computation shares: budgets and refusals. */
@NullMarked
package org.knotdb.engine;

import org.jspecify.annotations.NullMarked;
