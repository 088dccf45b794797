package org.knotdb.db;

/** An entry on which the worker gave up, and why. */
public record Failure(String census, String name, String reason) {}
