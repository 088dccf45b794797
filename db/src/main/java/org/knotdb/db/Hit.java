package org.knotdb.db;

import org.jspecify.annotations.Nullable;

/**
 * An entry that a search found.
 *
 * @param match how it has the polynomials searched for; null if the search named none
 */
public record Hit(Entry entry, @Nullable Match match) {}
