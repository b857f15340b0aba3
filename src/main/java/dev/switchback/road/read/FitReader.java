package dev.switchback.road.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.switchback.road.trace.Piece;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads the positions in a FIT activity or course. The file is a header, a run of messages, and a
 * checksum. A definition message gives the layout of the data messages that bear its local number.
 */
final class FitReader {
  static final double DEGREES_PER_SEMICIRCLE = 180.0 / (1L << 31);

  /** The moment from which FIT counts, in seconds since 1970. */
  private static final long EPOCH_SECONDS =
      LocalDate.of(1989, 12, 31).toEpochSecond(LocalTime.MIDNIGHT, ZoneOffset.UTC);

  private static final int COMPRESSED_TIMESTAMP_BIT = 0x80;
  private static final int DEFINITION_BIT = 0x40;
  private static final int DEVELOPER_FIELDS_BIT = 0x20;
  private static final int RECORD_MESSAGE = 20;
  private static final int COURSE_MESSAGE = 31;
  private static final int LATITUDE_FIELD = 0;
  private static final int LONGITUDE_FIELD = 1;
  private static final int ALTITUDE_FIELD = 2;
  private static final int ENHANCED_ALTITUDE_FIELD = 78;
  private static final int COURSE_NAME_FIELD = 5;
  private static final int TIMESTAMP_FIELD = 253;
  private static final int MIN_HEADER_BYTES = 12;
  private static final int CRC_POLYNOMIAL = 0xa001;

  /** The layout of a data message. Each of its fields takes three bytes: number, size and type. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Definition(int message, boolean bigEndian, byte[] fields, int developerBytes) {}

  private final InputStream in;
  private final Lines lines;
  private final @Nullable Definition[] definitions = new Definition[16];
  private final byte[] buffer = new byte[1 << 13];
  private int next;
  private int buffered;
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
      boolean valid;
      do {
        valid = reader.readFile();
      } while (valid && reader.hasMore());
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

  private byte[] readField(int size) throws IOException {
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
    if (headerSize < MIN_HEADER_BYTES) {
      return false;
    }
    skip(3);
    long dataSize = unsigned(4, false);
    if (!new String(readField(4), 0, 4, ISO_8859_1).equals(".FIT")) {
      return false;
    }
    skip(headerSize - MIN_HEADER_BYTES);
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
    boolean compressed = (header & COMPRESSED_TIMESTAMP_BIT) != 0;
    int local = compressed ? (header >> 5) & 3 : header & 0xf;
    if (compressed) {
      timestamp += (header - timestamp) & 0x1f;
    } else if ((header & DEFINITION_BIT) != 0) {
      definitions[local] = readDefinition((header & DEVELOPER_FIELDS_BIT) != 0);
      return true;
    }
    Definition definition = definitions[local];
    if (definition != null) {
      readData(definition);
    }
    return definition != null;
  }

  private Definition readDefinition(boolean developerFields) throws IOException {
    skip(1);
    boolean bigEndian = nextByte() != 0;
    int message = (int) unsigned(2, bigEndian);
    int count = nextByte();
    byte[] fields = new byte[3 * count];
    int used = 0;
    for (int f = 0; f < count; f++) {
      // Fields of no size are left out, so that the work of reading is bounded by the file's size.
      System.arraycopy(readField(3), 0, fields, used, 3);
      used += field[1] == 0 ? 0 : 3;
    }
    int developerBytes = 0;
    for (int left = developerFields ? nextByte() : 0; left > 0; left--) {
      developerBytes += readField(3)[1] & 0xff;
    }
    return new Definition(message, bigEndian, Arrays.copyOf(fields, used), developerBytes);
  }

  private void readData(Definition definition) throws IOException {
    double latitude = Double.NaN, longitude = Double.NaN;
    double altitude = Double.NaN, enhanced = Double.NaN;
    boolean record = definition.message == RECORD_MESSAGE;
    for (int f = 0; f < definition.fields.length; f += 3) {
      int number = definition.fields[f] & 0xff;
      int size = definition.fields[f + 1] & 0xff;
      if (number == TIMESTAMP_FIELD && size == 4) {
        long value = unsigned(size, definition.bigEndian);
        timestamp = isUnset(value, size) ? timestamp : value;
        timed |= !isUnset(value, size);
      } else if (record && number == LATITUDE_FIELD && size == 4) {
        latitude = degrees(unsigned(size, definition.bigEndian));
      } else if (record && number == LONGITUDE_FIELD && size == 4) {
        longitude = degrees(unsigned(size, definition.bigEndian));
      } else if (record && number == ALTITUDE_FIELD && size == 2) {
        altitude = metres(unsigned(size, definition.bigEndian), size);
      } else if (record && number == ENHANCED_ALTITUDE_FIELD && size == 4) {
        enhanced = metres(unsigned(size, definition.bigEndian), size);
      } else if (definition.message == COURSE_MESSAGE && number == COURSE_NAME_FIELD) {
        name = new String(readField(size), 0, size, UTF_8).replaceFirst("(?s)\0.*", "");
      } else {
        skip(size);
      }
    }
    skip(definition.developerBytes);
    if (record) {
      double height = Double.isNaN(enhanced) ? altitude : enhanced;
      lines.add(
          longitude, latitude, height, timed ? (double) (timestamp + EPOCH_SECONDS) : Double.NaN);
    }
  }

  private static boolean isUnset(long value, int size) {
    return value == (1L << (Byte.SIZE * size)) - 1;
  }

  private static double degrees(long semicircles) {
    return semicircles == Integer.MAX_VALUE
        ? Double.NaN
        : (int) semicircles * DEGREES_PER_SEMICIRCLE;
  }

  /** Heights are in fifths of a metre, from 500 m below the sea. */
  private static double metres(long value, int size) {
    return isUnset(value, size) ? Double.NaN : (double) value / 5 - 500;
  }
}
