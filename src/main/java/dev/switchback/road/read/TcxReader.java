package dev.switchback.road.read;

import dev.switchback.road.trace.Piece;

/** Reads the activities and courses of a Garmin Training Center file, each as one line. */
final class TcxReader implements XmlDialect {
  private final Lines lines;
  private String name = "";
  private double longitude, latitude, height;
  private double seconds;

  TcxReader(Lines lines) {
    this.lines = lines;
  }

  @Override
  public void open(String element, XmlFile xml) {
    if (element.equals("trackpoint")) {
      longitude = Double.NaN;
      latitude = Double.NaN;
      height = Double.NaN;
      seconds = Double.NaN;
    }
  }

  @Override
  public void close(String element, String text, XmlFile xml) {
    switch (element) {
      case "longitudedegrees" -> longitude = Cells.checked("a longitude", text, Cells.number(text));
      case "latitudedegrees" -> latitude = Cells.checked("a latitude", text, Cells.number(text));
      case "altitudemeters" -> height = Cells.checked("an altitude", text, Cells.number(text));
      case "time" -> seconds = Times.ofClock(text);
      case "trackpoint" -> lines.add(longitude, latitude, height, seconds);
      case "name" -> name = xml.parent().equals("course") ? text : name;
      case "activity", "course" -> finish();
      default -> {}
    }
  }

  @Override
  public void finish() {
    lines.endLine(name, Piece.Kind.JOURNEY, 0);
    name = "";
  }
}
