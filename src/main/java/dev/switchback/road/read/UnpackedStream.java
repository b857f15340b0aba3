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
 * The decompressed content of a gzip or zip file. It throws beyond the size limit, and ends early
 * where the data is damaged.
 */
final class UnpackedStream extends CountedStream {
  /** The bytes that one file may unpack to, over all its entries and nested archives. */
  static final class SizeBudget {
    /** An entry costs time even when it is empty. */
    private static final int BYTES_PER_ENTRY = 10_000;

    private long left = (long) FormatReader.MAX_MEGABYTES * InputFile.MEGABYTE;

    boolean isSpent() {
      return left < 0;
    }

    private void spend(int bytes) {
      left -= bytes;
      if (isSpent()) {
        throw new BadInputException(
            "it unpacks to more than the limit of " + FormatReader.MAX_MEGABYTES + " MB");
      }
    }
  }

  private final SizeBudget budget;
  private final Lines lines;
  private final byte[] skipped = new byte[1 << 13];
  private boolean broken;

  UnpackedStream(InputStream source, SizeBudget budget, Lines lines) {
    super(source, total -> {});
    this.budget = budget;
    this.lines = lines;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    try {
      int count = broken ? -1 : super.read(buffer, offset, length);
      budget.spend(Math.max(0, count));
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
      budget.spend(SizeBudget.BYTES_PER_ENTRY);
      return entry == null ? null : entry.getName().replaceFirst("(?s).*/", "");
    } catch (BadInputException e) {
      throw e;
    } catch (EOFException | ZipException | IllegalArgumentException e) {
      lines.explainAbsence("the archive is damaged or locked; unpack it, and open the file in it");
      return null;
    }
  }
}
