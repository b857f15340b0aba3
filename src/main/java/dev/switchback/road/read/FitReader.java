package dev.switchback.road.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.switchback.road.trace.Piece;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads the positions in a FIT activity or course. The file is a header, a run of messages, and a
 * checksum. A definition message gives the layout of the data messages that bear its local number.
 */
final class FitReader {
  static final double DEGREES_A_SEMICIRCLE = 180.0 / (1L << 31);

  /** The last day of 1989, from which FIT counts, in seconds since 1970. */
  private static final long EPOCH = 631_065_600;

  private static final int COMPRESSED = 0x80, DEFINITION = 0x40, DEVELOPER_FIELDS = 0x20;
  private static final int RECORD = 20, COURSE = 31;
  private static final int LATITUDE = 0, LONGITUDE = 1, ALTITUDE = 2, ENHANCED_ALTITUDE = 78;
  private static final int COURSE_NAME = 5, TIMESTAMP = 253;
  private static final int SHORTEST_HEADER = 12, CRC_POLYNOMIAL = 0xa001;

  /** Its fields are three bytes each: number, size and type. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Layout(int message, boolean bigEndian, byte[] fields, int developerBytes) {}

  private final InputStream in;
  private final Lines lines;
  private final @Nullable Layout[] layouts = new Layout[16];
  private final byte[] buffer = new byte[1 << 13];
  private int next, buffered;
  private final byte[] field = new byte[256];
  private long position;
  private int crc;
  private long timestamp;
  private boolean timed;
  private String name = "";

  private FitReader(InputStream in, Lines lines) {
    this.in = in;
    this.lines = lines;
  }

  static void read(InputStream in, Lines lines) throws IOException {
    FitReader reader = new FitReader(in, lines);
    try {
      // Several files may be chained in one.
      boolean sound;
      do {
        sound = reader.readFile();
      } while (sound && reader.hasMore());
    } catch (EOFException e) {
      lines.damaged("the file is cut short");
    }
    lines.explainAbsence("it is a FIT file with no positions, such as a workout or settings");
    lines.endLine(reader.name, Piece.Kind.JOURNEY, 0);
  }

  private boolean hasMore() throws IOException {
    if (next == buffered) {
      buffered = in.readNBytes(buffer, 0, buffer.length);
      next = 0;
    }
    return next < buffered;
  }

  private int nextByte() throws IOException {
    if (!hasMore()) {
      throw new EOFException();
    }
    int value = buffer[next++] & 0xff;
    position++;
    crc ^= value;
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      crc = (crc >>> 1) ^ (-(crc & 1) & CRC_POLYNOMIAL);
    }
    return value;
  }

  private byte[] fill(int size) throws IOException {
    for (int i = 0; i < size; i++) {
      field[i] = (byte) nextByte();
    }
    return field;
  }

  private void skip(int size) throws IOException {
    for (int i = 0; i < size; i++) {
      nextByte();
    }
  }

  /** Reads a field of up to four bytes as a number with no sign. */
  private long unsigned(int size, boolean bigEndian) throws IOException {
    long value = 0;
    for (int i = 0; i < size; i++) {
      value |= (long) nextByte() << (Byte.SIZE * (bigEndian ? size - 1 - i : i));
    }
    return value;
  }

  /** Returns whether another file may follow. */
  private boolean readFile() throws IOException {
    crc = 0;
    int headerSize = nextByte();
    if (headerSize < SHORTEST_HEADER) {
      return false;
    }
    skip(3);
    long dataSize = unsigned(4, false);
    if (!new String(fill(4), 0, 4, ISO_8859_1).equals(".FIT")) {
      return false;
    }
    skip(headerSize - SHORTEST_HEADER);
    // A device writes the size last, so a recording that was never closed has none.
    long end = dataSize == 0 ? Long.MAX_VALUE : position + dataSize;
    while (position < end) {
      if (!readMessage()) {
        lines.damaged("the file is damaged at byte " + position);
        return false;
      }
    }
    skip(2);
    if (crc != 0) {
      lines.note("the file's checksum is wrong, so some of its points may be too");
    }
    return true;
  }

  private boolean readMessage() throws IOException {
    int header = nextByte();
    boolean compressed = (header & COMPRESSED) != 0;
    int local = compressed ? (header >> 5) & 3 : header & 0xf;
    if (compressed) {
      timestamp += (header - timestamp) & 0x1f;
    } else if ((header & DEFINITION) != 0) {
      layouts[local] = readLayout((header & DEVELOPER_FIELDS) != 0);
      return true;
    }
    Layout layout = layouts[local];
    if (layout != null) {
      readData(layout);
    }
    return layout != null;
  }

  private Layout readLayout(boolean developerFields) throws IOException {
    skip(1);
    boolean bigEndian = nextByte() != 0;
    int message = (int) unsigned(2, bigEndian);
    int count = nextByte();
    byte[] fields = new byte[3 * count];
    int used = 0;
    for (int f = 0; f < count; f++) {
      // Fields of no size are left out, so that every field costs the file a byte.
      System.arraycopy(fill(3), 0, fields, used, 3);
      used += field[1] == 0 ? 0 : 3;
    }
    int developerBytes = 0;
    for (int left = developerFields ? nextByte() : 0; left > 0; left--) {
      developerBytes += fill(3)[1] & 0xff;
    }
    return new Layout(message, bigEndian, Arrays.copyOf(fields, used), developerBytes);
  }

  private void readData(Layout layout) throws IOException {
    double latitude = Double.NaN, longitude = Double.NaN;
    double altitude = Double.NaN, enhanced = Double.NaN;
    boolean record = layout.message == RECORD;
    for (int f = 0; f < layout.fields.length; f += 3) {
      int number = layout.fields[f] & 0xff;
      int size = layout.fields[f + 1] & 0xff;
      if (number == TIMESTAMP && size == 4) {
        long value = unsigned(size, layout.bigEndian);
        timestamp = isUnset(value, size) ? timestamp : value;
        timed |= !isUnset(value, size);
      } else if (record && number == LATITUDE && size == 4) {
        latitude = degrees(unsigned(size, layout.bigEndian));
      } else if (record && number == LONGITUDE && size == 4) {
        longitude = degrees(unsigned(size, layout.bigEndian));
      } else if (record && number == ALTITUDE && size == 2) {
        altitude = metres(unsigned(size, layout.bigEndian), size);
      } else if (record && number == ENHANCED_ALTITUDE && size == 4) {
        enhanced = metres(unsigned(size, layout.bigEndian), size);
      } else if (layout.message == COURSE && number == COURSE_NAME) {
        name = new String(fill(size), 0, size, UTF_8).replaceFirst("(?s)\0.*", "");
      } else {
        skip(size);
      }
    }
    skip(layout.developerBytes);
    if (record) {
      double height = Double.isNaN(enhanced) ? altitude : enhanced;
      lines.add(longitude, latitude, height, timed ? (double) (timestamp + EPOCH) : Double.NaN);
    }
  }

  private static boolean isUnset(long value, int size) {
    return value == (1L << (Byte.SIZE * size)) - 1;
  }

  private static double degrees(long semicircles) {
    return semicircles == Integer.MAX_VALUE ? Double.NaN : (int) semicircles * DEGREES_A_SEMICIRCLE;
  }

  /** Heights are in fifths of a metre, from 500 m below the sea. */
  private static double metres(long value, int size) {
    return isUnset(value, size) ? Double.NaN : (double) value / 5 - 500;
  }
}
