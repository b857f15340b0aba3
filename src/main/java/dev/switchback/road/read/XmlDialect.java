package dev.switchback.road.read;

/** Reads one kind of XML, as {@link XmlFile} walks it. Names are in lower case, with no prefix. */
interface XmlDialect {
  void open(String name, XmlFile xml);

  /** Receives each part of the open element's text, for an element whose text may be very long. */
  default void text(String part) {}

  /** Called when an element ends, with the start of its text if it has no children. */
  void close(String name, String text, XmlFile xml);

  /** Ends whatever is still open, at the end of the file or where it is damaged. */
  void finish();
}
