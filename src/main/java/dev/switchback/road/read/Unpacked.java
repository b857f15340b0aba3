package dev.switchback.road.read;

import dev.switchback.BadInputException;
import dev.switchback.support.InputFile;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/**
 * What a packed file holds. It is held to the size limit, and ends where the packing is damaged.
 */
final class Unpacked extends CountedStream {
  /** What one file may unpack to, over all its entries and layers. */
  static final class Allowance {
    /** An entry costs time even when it is empty. */
    private static final int BYTES_AN_ENTRY = 10_000;

    private long left = (long) FormatReader.LARGEST_MB * InputFile.MEGABYTE;

    boolean isSpent() {
      return left < 0;
    }

    private void spend(int bytes) {
      left -= bytes;
      if (isSpent()) {
        throw new BadInputException(
            "it unpacks to more than the limit of " + FormatReader.LARGEST_MB + " MB");
      }
    }
  }

  private final Allowance allowance;
  private final Lines lines;
  private final byte[] skipped = new byte[1 << 13];
  private boolean broken;

  Unpacked(InputStream source, Allowance allowance, Lines lines) {
    super(source, total -> {});
    this.allowance = allowance;
    this.lines = lines;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    try {
      int count = broken ? -1 : super.read(buffer, offset, length);
      allowance.spend(Math.max(0, count));
      return count;
    } catch (EOFException | ZipException e) {
      broken = true;
      lines.damaged("the packed file is cut short or damaged");
      return -1;
    }
  }

  /** Moves to the next entry of the archive being read, and gives its name without its folder. */
  @Nullable String nextEntry(ZipInputStream zip) throws IOException {
    int count;
    do {
      count = read(skipped);
    } while (count >= 0);
    try {
      ZipEntry entry = broken ? null : zip.getNextEntry();
      allowance.spend(Allowance.BYTES_AN_ENTRY);
      return entry == null ? null : entry.getName().replaceFirst("(?s).*/", "");
    } catch (BadInputException e) {
      throw e;
    } catch (EOFException | ZipException | IllegalArgumentException e) {
      lines.explainAbsence("the archive is damaged or locked; unpack it, and open the file in it");
      return null;
    }
  }
}
