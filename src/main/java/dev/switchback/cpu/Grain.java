package dev.switchback.cpu;

import static dev.switchback.cpu.GroundShader.unit;

import dev.switchback.projection.Rows;
import dev.switchback.road.Paving;
import dev.switchback.road.Side;

/**
 * The patterns of dirt and cobbles, as {@code ground.frag} has them. Places are in metres: across
 * from the middle of the road, and along it. Each detail fades out once a row covers more road than
 * the detail is long. The bare numbers are art, tuned by eye, and must equal the shader's.
 */
final class Grain {
  /** Metres after which a row's distance starts again. */
  private static final float PERIOD = 48;

  /** Metres. On a narrower road, edge lines and ragged edges shrink with it. */
  private static final float FULL_WIDTH = 5;

  /** Metres: the side of a cell of dirt, of which one in ten has a stone. */
  private static final float PEBBLE = 0.24f;

  /** Metres from the middle of a lane to that of each rut. */
  private static final float RUT = 0.75f;

  /** Metres across a cobble. */
  private static final float COBBLE_WIDTH = 0.42f;

  /** Metres along one. */
  private static final float COBBLE_LENGTH = 0.4f;

  /** With hard pixels, the share from which the grain shows. */
  private static final float HARD_THRESHOLD = 0.44f;

  /** What the pattern needs to know of one row. */
  static final class Row {
    private Paving.Surface surface = Paving.Surface.TARMAC;
    private boolean hard;

    /** Columns. */
    private float left, middle;

    private float metresAColumn, lanesAColumn, roadMetres;

    /** Metres along the road to the row. */
    private float along;

    /** Metres of road within the row. */
    private float rowMetres;

    /** Metres of road that pass through it in a frame. */
    private float frameMetres;

    void set(Rows rows, int y, float leftEdge, float rightEdge, boolean hardPixels) {
      surface = rows.paving(y).surface();
      if (isGrainy()) {
        hard = hardPixels;
        left = leftEdge;
        middle = (leftEdge + rightEdge) / 2;
        metresAColumn = rows.metresPerPixel(y, Side.LEFT);
        lanesAColumn = rows.lanes(y) / (rightEdge - leftEdge);
        roadMetres = (rightEdge - leftEdge) * metresAColumn;
        along = rows.along(y);
        rowMetres = rows.depth(y) * rows.spread(y);
        frameMetres = rows.span(y);
      }
    }

    boolean isGrainy() {
      return surface != Paving.Surface.TARMAC;
    }

    /** Metres by which the verge eats into one side. */
    float raggedness(Side side) {
      if (surface != Paving.Surface.DIRT) {
        return 0;
      }
      float noise = noise(side == Side.LEFT ? 0 : 5, along, 1.5f) * fading(rowMetres, 1.5f);
      return (0.25f + 0.45f * noise) * narrowing(roadMetres);
    }
  }

  /** Smooth noise about 0 across one row. It keeps the cell that it was last asked about. */
  private static final class Noise {
    private final float cellsAMetre, cellLength;
    private float along, strength;
    private int cell;
    private float atLeft, atRight;

    /** Takes the metres across and along a cell. */
    Noise(float cellWidth, float cellLength) {
      cellsAMetre = 1 / cellWidth;
      this.cellLength = cellLength;
    }

    void use(float metresAlong, float rowMetres) {
      along = metresAlong;
      strength = fading(rowMetres, cellLength);
      cell = Integer.MIN_VALUE;
    }

    float at(float across) {
      float place = across * cellsAMetre;
      int now = floor(place);
      if (now != cell) {
        atLeft = now == cell + 1 ? atRight : noise(now, along, cellLength) * strength;
        atRight = noise(now + 1, along, cellLength) * strength;
        cell = now;
      }
      return atLeft + (atRight - atLeft) * ease(place - now);
    }
  }

  private final Noise patches = new Noise(1.3f, 6);
  private final Noise furrows = new Noise(0.17f, 3);
  private final Noise stains = new Noise(1.6f, 4);
  private Row row = new Row();

  /** The row of pebbles or the course of cobbles: its number, and how far it is to its middle. */
  private int course;

  private float fromCourse;

  /** Cobbles by which the course is shifted. */
  private float stagger;

  /** The share of its size that an edge's details have, given the road's width. */
  static float narrowing(float roadMetres) {
    return unit(roadMetres / FULL_WIDTH);
  }

  void use(Row next) {
    row = next;
    patches.use(row.along, row.rowMetres);
    furrows.use(row.along, 2 * row.rowMetres);
    stains.use(row.along, row.rowMetres);
    float length = row.surface == Paving.Surface.DIRT ? PEBBLE : COBBLE_LENGTH;
    int number = floor(row.along / length);
    fromCourse = Math.abs(row.along / length - number - 0.5f);
    course = wrap(number, length);
    stagger = 0.5f * number + 0.3f * random(0, course);
  }

  /** How much of the grain's colour shows at a column, in 256ths. */
  int at(float column) {
    float across = (column - row.middle) * row.metresAColumn;
    float share = row.surface == Paving.Surface.DIRT ? dirt(across, column) : cobbles(across);
    return row.hard ? (share < HARD_THRESHOLD ? 0 : 256) : (int) (256 * unit(share));
  }

  /** Patches, furrows, ruts and stones. */
  private float dirt(float across, float column) {
    float patch = patches.at(across);
    float furrow = furrows.at(across);
    float lane = (column - row.left) * row.lanesAColumn;
    float fromLane = Math.abs(lane - floor(lane) - 0.5f) * row.metresAColumn / row.lanesAColumn;
    float rut = smoothstep(0.42f, 0.1f, Math.abs(fromLane - RUT));
    float share = 0.14f + 0.34f * patch + 0.3f * furrow + rut * (0.3f + 0.4f * (patch + furrow));
    int cell = floor(across * (1 / PEBBLE));
    if (random(cell, course) < 0.9f) {
      return share;
    }
    float aside = across * (1 / PEBBLE) - cell - 0.5f;
    float stone = smoothstep(0.2f, 0.08f, aside * aside + fromCourse * fromCourse);
    return share + 0.55f * stone * unit(1.5f - 7 * row.rowMetres);
  }

  /** Their joints are regular, so those fade at speed too, before they strobe. */
  private float cobbles(float across) {
    float place = across * (1 / COBBLE_WIDTH) + stagger;
    int cobble = floor(place);
    float aside = unit(Math.abs(place - cobble - 0.5f) - 0.24f);
    float ahead = unit(fromCourse - 0.24f);
    float corner = (float) Math.sqrt(aside * aside + ahead * ahead);
    float joint =
        smoothstep(0.15f, 0.24f + row.rowMetres, corner) * unit(1.25f - 4 * row.rowMetres);
    float sharp = Math.max(0.45f, unit(1.3f - 2.2f * row.frameMetres));
    float tone = (random(cobble, course) - 0.5f) * unit(1.3f - 1.6f * row.rowMetres);
    float mean = 0.2f + 0.2f * smoothstep(0.06f, 0.31f, row.rowMetres);
    float face = mean + 0.42f * tone + 0.25f * stains.at(across);
    return face + (1 - face) * joint * sharp;
  }

  /** Noise about 0 along one side of a column of cells. */
  private static float noise(int column, float along, float cellLength) {
    int cell = floor(along / cellLength);
    float near = random(column, wrap(cell, cellLength));
    float far = random(column, wrap(cell + 1, cellLength));
    return near + (far - near) * ease(along / cellLength - cell) - 0.5f;
  }

  private static float fading(float rowMetres, float cellLength) {
    return unit(1.4f - 1.4f * rowMetres / cellLength);
  }

  private static int wrap(int cell, float cellLength) {
    return Math.floorMod(cell, Math.round(PERIOD / cellLength));
  }

  /** A number from 0 to 1 for each cell of a grid. */
  private static float random(int across, int along) {
    int bits = across * 0x9e3779b1 + along * 0x85ebca77;
    return (((bits ^ bits >>> 15) * 0x2c1b3c6d) >>> 16) * (1f / 65535);
  }

  private static int floor(float value) {
    int whole = (int) value;
    return value < whole ? whole - 1 : whole;
  }

  private static float smoothstep(float from, float to, float value) {
    return ease(unit((value - from) / (to - from)));
  }

  private static float ease(float share) {
    return share * share * (3 - 2 * share);
  }
}
