package org.knotdb.server.sql;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a query.
 *
 * @param rows of nulls, booleans, numbers and text; an integer too large for a double is text
 * @param truncated whether a limit cut rows off
 * @param complete whether all imports and computations had ended in the data that was queried
 */
public record SqlResult(
    List<String> columns, List<List<@Nullable Object>> rows, boolean truncated, boolean complete) {}
