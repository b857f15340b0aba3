package dev.switchback.game.sound.radio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.switchback.BadInputException;
import dev.switchback.support.InputFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the Vorbis streams in an Ogg file, still compressed. stb_vorbis checks no checksum, and
 * knows nothing of tags before the first page, or of streams beside or after the first.
 */
final class OggFile {
  /** About five hours at a usual quality. */
  static final int MAX_MEGABYTES = 256;

  // Byte offsets in a page's header, from RFC 3533.
  private static final int FLAGS_OFFSET = 5;
  private static final int SERIAL_OFFSET = 14;
  private static final int CHECKSUM_OFFSET = 22;
  private static final int SEGMENTS_OFFSET = 26;
  private static final int HEADER_BYTES = 27;
  private static final int FIRST_PAGE_FLAG = 2;
  private static final int LAST_PAGE_FLAG = 4;
  private static final int CRC_POLYNOMIAL = 0x04c11db7;

  private final int[] crcTable = IntStream.range(0, 256).map(OggFile::crcOf).toArray();
  private final Path path;
  private final byte[] bytes;
  private final ByteBuffer fields;

  private OggFile(Path path) {
    this.path = path;
    bytes = InputFile.bytes(path, MAX_MEGABYTES);
    fields = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The pages of each Vorbis stream, in order of playing. There is at least one. */
  static List<ByteBuffer> streams(Path path) {
    return new OggFile(path).split();
  }

  private List<ByteBuffer> split() {
    int at = nextPage(0);
    if (at == bytes.length) {
      throw bad(bytes.length == 0 ? "is empty" : "is not an Ogg file");
    }
    // The pages that are kept are moved up in place, and each stream's start is noted.
    List<Integer> starts = new ArrayList<>();
    int kept = 0, serial = 0;
    boolean opus = false;
    while (at < bytes.length) {
      int size = checkedSize(at);
      int body = at + HEADER_BYTES + (bytes[at + SEGMENTS_OFFSET] & 0xff);
      int flags = bytes[at + FLAGS_OFFSET];
      if ((flags & FIRST_PAGE_FLAG) != 0 && hasTextAt(body, "\1vorbis")) {
        starts.add(kept);
        serial = fields.getInt(at + SERIAL_OFFSET);
      }
      opus |= hasTextAt(body, "OpusHead");
      if (!starts.isEmpty() && fields.getInt(at + SERIAL_OFFSET) == serial) {
        System.arraycopy(bytes, at, bytes, kept, size);
        kept += size;
      }
      at = (flags & LAST_PAGE_FLAG) != 0 ? nextPage(at + size) : at + size;
    }
    if (starts.isEmpty()) {
      throw bad(opus ? "holds Opus, not Vorbis" : "holds no Vorbis sound");
    }
    starts.add(kept);
    return IntStream.range(1, starts.size())
        .mapToObj(i -> fields.slice(starts.get(i - 1), starts.get(i) - starts.get(i - 1)))
        .toList();
  }

  /** The start of the next page, after anything else such as an ID3 tag; or the file's length. */
  private int nextPage(int from) {
    int at = from;
    while (at < bytes.length && !(bytes[at] == 'O' && hasTextAt(at, "OggS\0"))) {
      at++;
    }
    return at;
  }

  private boolean hasTextAt(int at, String text) {
    int end = Math.min(bytes.length, at + text.length());
    return Arrays.equals(bytes, at, end, text.getBytes(ISO_8859_1), 0, text.length());
  }

  private int checkedSize(int page) {
    int left = bytes.length - page;
    int segments = left < HEADER_BYTES ? 0 : bytes[page + SEGMENTS_OFFSET] & 0xff;
    int size = HEADER_BYTES + segments;
    for (int i = 0; i < segments && HEADER_BYTES + i < left; i++) {
      size += bytes[page + HEADER_BYTES + i] & 0xff;
    }
    if (size > left) {
      throw bad("is cut short");
    }
    int sum = 0;
    for (int i = 0; i < size; i++) {
      int next = i >= CHECKSUM_OFFSET && i < SEGMENTS_OFFSET ? 0 : bytes[page + i] & 0xff;
      sum = (sum << 8) ^ crcTable[(sum >>> 24) ^ next];
    }
    if (!hasTextAt(page, "OggS") || sum != fields.getInt(page + CHECKSUM_OFFSET)) {
      throw bad("is damaged near byte " + page);
    }
    return size;
  }

  private static int crcOf(int octet) {
    int sum = octet << 24;
    for (int bit = 0; bit < 8; bit++) {
      sum = sum < 0 ? (sum << 1) ^ CRC_POLYNOMIAL : sum << 1;
    }
    return sum;
  }

  private BadInputException bad(String why) {
    return new BadInputException(path + " " + why);
  }
}
