package dev.switchback.road.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.garmin.fit.BufferEncoder;
import com.garmin.fit.CRC;
import com.garmin.fit.CourseMesg;
import com.garmin.fit.DateTime;
import com.garmin.fit.Decode;
import com.garmin.fit.DeveloperDataIdMesg;
import com.garmin.fit.DeveloperField;
import com.garmin.fit.FieldDescriptionMesg;
import com.garmin.fit.FileIdMesg;
import com.garmin.fit.Fit;
import com.garmin.fit.FitBaseType;
import com.garmin.fit.LapMesg;
import com.garmin.fit.MesgBroadcaster;
import com.garmin.fit.RecordMesg;
import com.garmin.fit.RecordMesgListener;
import dev.switchback.road.read.FormatReader;
import dev.switchback.road.trace.Trace;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our FIT reader against Garmin's own library, point for point. */
class FitTest extends FileTestBase {
  private static final double SEMICIRCLES = (1L << 31) / 180.0;
  private static final List<double[]> ROAD = Rides.road(2000, 10);

  private static void assertReadAsGarminDoes(byte[] file, int fewestFixes) throws IOException {
    List<RecordMesg> records = new ArrayList<>();
    MesgBroadcaster garmin = new MesgBroadcaster(new Decode());
    garmin.addListener((RecordMesgListener) records::add);
    garmin.run(new ByteArrayInputStream(file));
    records.removeIf(record -> record.getPositionLat() == null || record.getPositionLong() == null);
    List<String> notes = new ArrayList<>();
    Trace ours =
        FormatReader.read(new ByteArrayInputStream(file), "", notes::add, bytes -> {})
            .pieces()
            .get(0)
            .trace();
    assertThat(notes).allMatch(note -> note.contains("no position"));
    assertThat(ours.size()).isEqualTo(records.size()).isGreaterThanOrEqualTo(fewestFixes);
    for (int i = 0; i < ours.size(); i++) {
      RecordMesg record = records.get(i);
      assertThat(ours.x(i)).isCloseTo(record.getPositionLong() / SEMICIRCLES, within(1e-12));
      assertThat(ours.y(i)).isCloseTo(record.getPositionLat() / SEMICIRCLES, within(1e-12));
      Float height = record.getEnhancedAltitude();
      assertThat(ours.get(Trace.Channel.HEIGHT, i))
          .isCloseTo(height == null ? Double.NaN : height, within(1e-3));
      assertThat((long) ours.get(Trace.Channel.SECONDS, i))
          .isEqualTo(record.getTimestamp().getDate().toInstant().getEpochSecond());
    }
  }

  /** A course as Garmin's encoder writes it, whose records keep changing their layout. */
  private static byte[] written(List<double[]> points, Random random) {
    BufferEncoder encoder = new BufferEncoder(Fit.ProtocolVersion.V2_0);
    FileIdMesg id = new FileIdMesg();
    id.setType(com.garmin.fit.File.COURSE);
    CourseMesg course = new CourseMesg();
    course.setName("Col d'\u00c9t\u00e9");
    DeveloperDataIdMesg developer = new DeveloperDataIdMesg();
    developer.setDeveloperDataIndex((short) 0);
    developer.setApplicationId(0, (byte) 1);
    FieldDescriptionMesg described = new FieldDescriptionMesg();
    described.setDeveloperDataIndex((short) 0);
    described.setFieldDefinitionNumber((short) 0);
    described.setFitBaseTypeId(FitBaseType.SINT32);
    described.setFieldName(0, "grip");
    LapMesg lap = new LapMesg();
    lap.setStartPositionLat(1000);
    lap.setStartPositionLong(1000);
    encoder.write(List.of(id, course, developer, described, lap));
    for (int i = 0; i < points.size(); i++) {
      RecordMesg record = new RecordMesg();
      record.setLocalNum(random.nextInt(16));
      record.setTimestamp(new DateTime(1_000_000_000L + i));
      if (i % 20 != 7) {
        record.setPositionLat((int) (Rides.latitude(points.get(i)) * SEMICIRCLES));
        record.setPositionLong((int) (Rides.longitude(points.get(i)) * SEMICIRCLES));
      }
      switch (random.nextInt(4)) {
        case 0 -> record.setAltitude((float) points.get(i)[2]);
        case 1 -> record.setEnhancedAltitude((float) points.get(i)[2]);
        case 2 -> record.setHeartRate((short) 140);
        default -> {
          DeveloperField grip = new DeveloperField(described, developer);
          grip.setValue(random.nextInt());
          record.addDeveloperField(grip);
        }
      }
      encoder.write(record);
    }
    return encoder.close();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void whatGarminWritesIsReadAsGarminReadsIt(int seed) throws IOException {
    byte[] file = written(ROAD, new Random(seed));
    assertReadAsGarminDoes(file, 190);
    read("a.fit", file).follows(ROAD).isNamed("Col d'\u00c9t\u00e9");
  }

  @Test
  void theSampleIsReadAsGarminReadsIt() throws IOException {
    assertReadAsGarminDoes(Files.readAllBytes(SampleFilesTest.SAMPLES.resolve("fit.fit")), 200);
  }

  /** Garmin's encoder writes neither of these. */
  @Test
  void compressedTimesAndTheOldShortHeaderAreRead() throws IOException {
    ByteBuffer file = ByteBuffer.allocate(4000).order(ByteOrder.LITTLE_ENDIAN);
    file.put(new byte[] {12, 16, 100, 0, 0, 0, 0, 0, '.', 'F', 'I', 'T'});
    file.put(new byte[] {0x40, 0, 0, 20, 0, 1, (byte) 253, 4, (byte) 0x86, 0})
        .putInt(1_000_000_000);
    file.put(new byte[] {0x42, 0, 0, 20, 0, 2, 0, 4, (byte) 0x85, 1, 4, (byte) 0x85});
    for (int i = 0; i < ROAD.size(); i++) {
      file.put((byte) (0xc0 | (7 * i % 32)));
      file.putInt((int) (Rides.latitude(ROAD.get(i)) * SEMICIRCLES));
      file.putInt((int) (Rides.longitude(ROAD.get(i)) * SEMICIRCLES));
    }
    file.putInt(4, file.position() - 12);
    int crc = 0;
    for (int i = 0; i < file.position(); i++) {
      crc = CRC.get16(crc, file.get(i));
    }
    file.putShort((short) crc);
    assertReadAsGarminDoes(Arrays.copyOf(file.array(), file.position()), ROAD.size());
  }

  @Test
  void chainedAndUnfinishedFilesGiveWhatIsThere() {
    byte[] first = written(ROAD.subList(0, 100), new Random(1));
    byte[] second = written(ROAD.subList(100, 201), new Random(2));
    read("a.fit", ByteBuffer.allocate(first.length + second.length).put(first).put(second).array())
        .follows(ROAD);
    byte[] unfinished = Arrays.copyOf(first, first.length - 2);
    Arrays.fill(unfinished, 4, 8, (byte) 0);
    read("a.fit", unfinished).follows(ROAD.subList(0, 100)).notes("cut short");
    first[first.length - 1]++;
    read("a.fit", first).notes("checksum");
  }
}
