package org.knotdb.importers.table;

/** A line of text without its ending, and its number from 1. */
record Line(String text, long number) {
  boolean isComment() {
    String start = text.stripLeading();
    return start.startsWith("#") || start.startsWith("//") || start.startsWith("%");
  }

  boolean isBlank() {
    return Text.trim(text).isEmpty();
  }
}
