package dev.switchback.projection.land;

import static dev.switchback.course.land.Profile.FOOT;
import static dev.switchback.course.land.Profile.POINTS;
import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.greater;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.lesser;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.projection.road.Spine;
import dev.switchback.projection.view.Lens;
import dev.switchback.road.Side;
import dev.switchback.scene.land.CrossSection;
import dev.switchback.scene.layout.Section;
import dev.switchback.support.Maths;
import java.util.Arrays;

/**
 * One point of the land's cross-section, followed along the road in the camera's space. It lies
 * along the normal of a centre line that is smoother the further out it is, so that bends neither
 * crush nor tear it. Where its depth would still stop growing, it is moved out sideways instead.
 */
final class LandLine {
  /** A corner, with where on the land it is; kept and used again. */
  static final class Vertex extends Corner {
    /** Its place among the nodes. */
    double place;

    /** Metres right of the centre line. */
    double offset;

    /** Metres above the road. */
    double height;

    /** Settles which way the facets' diagonals run. */
    double order;

    /** The node whose section colours the facets that end here, and its side of the road. */
    int node;

    final Side side;

    private double level, beyondFoot;

    /** The depth of the centre line at its place. */
    private double spineZ;

    /** Metres by which its offset along the normal makes it deeper than that. */
    private double shift;

    private int nodeAtDepth;

    Vertex(Side side) {
      this.side = side;
    }
  }

  /**
   * A line follows a moving average of the centre line. The window reaches this many metres each
   * way for each metre that the line lies beyond the foot of the land.
   */
  private static final double SMOOTHING = 1.3;

  /**
   * Averaging cuts the corner of a bend. The offset makes up for all of the cut once that is this
   * share of the window's reach.
   */
  private static final double CUT_SHARE = 0.15;

  /** The share of the road's gain in depth that a line may lose. */
  private static final double SLACK = 0.85;

  /**
   * Metres behind the camera at which a line may be no deeper than the road. This keeps its first
   * vertex out of view.
   */
  private static final double TIED_BEHIND = 30;

  /** Metres by which a line may run deeper than the road, for each metre from there on. */
  private static final double LEAD_PER_METRE = 3;

  /**
   * Metres beyond the foot over which the ground's height changes from that of the rows at its
   * depth to that of its own node.
   */
  private static final double OWN_HEIGHT = 14;

  /** Hills grow out of the horizon, from the draw distance down to this share of it. */
  private static final double GROWN = 0.55;

  /** The share of the draw distance from which all is pressed to the level of the far ground. */
  private static final double PRESSED = 0.88;

  /** Vertices are staggered along the road by up to this share of their spacing. */
  private static final double STAGGER = 0.42;

  /** Points up to this one keep their vertices at a tunnel's mouth. */
  private static final int LAST_POINT_AT_MOUTH = 8;

  private final Spine spine;
  private final SmoothedSpine centre;
  private final Side side;
  private final int point;
  private final int coarseness;
  private final Vertex between;
  private int cursor;

  Vertex[] vertices = new Vertex[0];
  int count;

  LandLine(Spine spine, SmoothedSpine centre, Side side, int point) {
    this.centre = centre;
    this.spine = spine;
    this.side = side;
    this.point = point;
    between = new Vertex(side);
    coarseness = CrossSection.coarseness(point);
  }

  /** Places the vertices out to the draw distance, and one more on the horizon. */
  void follow(LandRows rows, Lens lens, double horizonZ, double horizonY) {
    sampleSections(rows);
    for (int i = 1; i < count; i++) {
      placeInPlan(vertices[i]);
    }
    if (point > 0) {
      unfold();
    }
    double perNode = spine.step / spine.drawDistance;
    for (int i = 1; i < count; i++) {
      findHeight(vertices[i], perNode);
    }
    // The first vertex closes the surface behind the camera, however that is turned.
    Vertex first = vertices[0];
    copy(vertices[1], first);
    first.z = lesser(first.z, 0) - 1;
    Vertex horizon = vertices[count];
    copy(vertices[count++ - 1], horizon);
    horizon.order = Double.POSITIVE_INFINITY;
    horizon.y = horizonY;
    horizon.z = greater(horizonZ, horizon.z + 1);
    horizon.nodeAtDepth = spine.last;
    if (point == POINTS - 1) {
      for (int i = 0; i < count; i++) {
        vertices[i].x =
            side.sign()
                * greater(
                    side.sign() * vertices[i].x, 1.1 * vertices[i].z * lens.centreX / lens.focal);
      }
    }
    cursor = 0;
  }

  /** Takes a vertex from each row. A row that is about to go slides onto the one before. */
  private void sampleSections(LandRows rows) {
    if (vertices.length < rows.count + 3) {
      int had = vertices.length;
      vertices = Arrays.copyOf(vertices, 2 * rows.count + 3);
      for (int i = had; i < vertices.length; i++) {
        vertices[i] = new Vertex(side);
      }
    }
    count = 1;
    for (int i = 0; i < rows.count; i++) {
      LandRows.Row row = rows.rows[i];
      int needed = coarseness == 0 ? 0 : Math.min(coarseness, row.coarsest(side));
      boolean fixed = row.fixed && point <= LAST_POINT_AT_MOUTH;
      double merging = coarseness == 0 ? row.mergedAtRoadside : row.merged;
      if (fixed || (row.rank >= needed && merging < 1)) {
        Vertex vertex = add(row.node, rows.stride << needed, fixed);
        Vertex before = vertices[count - 2];
        double merged = fixed || count == 2 ? 0 : merging;
        vertex.order = count > 2 ? greater(vertex.order, before.order) : vertex.order;
        if (count > 2 && (merged > 0 || vertex.place < before.place)) {
          vertex.place = greater(before.place, lerp(vertex.place, before.place, merged));
          vertex.offset = lerp(vertex.offset, before.offset, merged);
          vertex.height = lerp(vertex.height, before.height, merged);
          vertex.level = lerp(vertex.level, before.level, merged);
          vertex.beyondFoot = lerp(vertex.beyondFoot, before.beyondFoot, merged);
        }
      }
    }
    Vertex end = add(spine.last, 0, true);
    end.place = spine.endPlace();
    end.order = Double.MAX_VALUE;
  }

  private Vertex add(int node, int spacing, boolean fixed) {
    CrossSection profile = spine.sections[node].flank(side).profile;
    Vertex vertex = vertices[count++];
    double stagger = fixed ? 0 : profile.stagger[point];
    vertex.node = node;

    // Backwards only, so that none passes a tunnel's mouth or the draw distance.
    vertex.place = greater(0, node - STAGGER * spacing * stagger);
    vertex.order = node - (fixed ? 0 : spacing / 2.0 * stagger);
    vertex.offset = side.sign() * profile.offset[point];
    vertex.height = profile.height[point];
    vertex.level = profile.level[point];
    vertex.beyondFoot = greater(0, profile.offset[point] - profile.offset[FOOT]);
    return vertex;
  }

  private void placeInPlan(Vertex vertex) {
    double reach = SMOOTHING * vertex.beyondFoot;
    centre.seek(vertex.place, reach);
    double offset = reach > 0 ? side.sign() * offsetClearOfRoad(vertex, reach) : vertex.offset;
    vertex.x = centre.x + offset * centre.cos;
    vertex.spineZ = centre.z;
    vertex.shift = -offset * centre.sin;
    vertex.z = vertex.spineZ + vertex.shift;
  }

  /**
   * The smoothed line cuts corners. Outside a bend, a vertex needs this greater offset to keep its
   * distance from the road.
   */
  private double offsetClearOfRoad(Vertex vertex, double reach) {
    int from = Math.min((int) vertex.place, spine.last - 1);
    double share = vertex.place - from;
    double across =
        side.sign()
            * ((lerp(spine.x[from], spine.x[from + 1], share) - centre.x) * centre.cos
                - (lerp(spine.z[from], spine.z[from + 1], share) - centre.z) * centre.sin);
    double offset = Math.abs(vertex.offset);
    if (across <= 0) {
      return offset;
    }
    double length = Maths.length(centre.sin, centre.cos);
    double cut = across / length;
    return lerp(
        offset, (offset + cut) / length, smoothstep(0, CUT_SHARE * (reach + spine.step), cut));
  }

  /** Keeps the line's depth growing, so that the land cannot fold over itself in a bend. */
  private void unfold() {
    double tied = spine.cameraAt - TIED_BEHIND / spine.step;
    double parting = LEAD_PER_METRE * spine.step;
    double lag = Double.POSITIVE_INFINITY;
    for (int i = 1; i < count; i++) {
      Vertex vertex = vertices[i];
      lag += i == 1 ? 0 : SLACK * (vertex.spineZ - vertices[i - 1].spineZ);
      lag = lesser(lag, greater(0, -vertex.shift));
      limitShift(vertex, -1, -lag);
    }
    double lead = Double.POSITIVE_INFINITY;
    for (int i = count - 1; i >= 1; i--) {
      Vertex vertex = vertices[i];
      lead += i == count - 1 ? 0 : SLACK * (vertices[i + 1].spineZ - vertex.spineZ);
      lead = lesser(lead, greater(0, vertex.shift));
      limitShift(vertex, 1, lesser(lead, parting * greater(0, vertex.place - tied)));
    }
  }

  /** Limits a vertex's shift in depth, and moves it sideways by as much as was taken off. */
  private void limitShift(Vertex vertex, int sign, double limit) {
    if (sign * vertex.shift > Math.abs(limit)) {
      vertex.x += side.sign() * Math.abs(vertex.shift - limit);
      vertex.shift = limit;
      vertex.z = vertex.spineZ + limit;
    }
  }

  /** Finds its height, given the share of the draw distance that lies between two nodes. */
  private void findHeight(Vertex vertex, double perNode) {
    int from = Math.min((int) vertex.place, spine.last - 1);
    double share = vertex.place - from;
    Section section = spine.sections[from];
    vertex.nodeAtDepth = spine.nodeAt(vertex.z, from);
    double own =
        vertex.beyondFoot >= OWN_HEIGHT
            ? 1
            : smoothstep(0, 1, vertex.beyondFoot * (1 / OWN_HEIGHT));
    double road = lerp(spine.y[from], spine.y[from + 1], share);
    double ground = own == 1 ? road : lerp(spine.groundAt(vertex.z, vertex.nodeAtDepth), road, own);
    double reached = (vertex.place - spine.cameraAt) * perNode;
    double height =
        vertex.height * (vertex.height > 0 && reached > GROWN ? smoothstep(1, GROWN, reached) : 1);
    double floor = lesser(road, lerp(spine.lowest[from], spine.lowest[from + 1], share));
    vertex.y = lerp(ground, floor, vertex.level) + height;
    if (reached > PRESSED && section.relief > 0) {
      vertex.y =
          lerp(
              vertex.y,
              lerp(spine.y[from], spine.y[from + 1], share),
              smoothstep(PRESSED, 1, reached));
    }
  }

  void raiseCamera(double metres) {
    for (int i = 0; i < count; i++) {
      vertices[i].y -= metres;
    }
  }

  /** Works out each vertex's height above the clip line, and its outcode. */
  void classify(Lens lens) {
    for (int i = 0; i < count; i++) {
      Vertex vertex = vertices[i];
      double above = vertex.y - spine.clipHeight(vertex.z, vertex.nodeAtDepth, lens);
      vertex.set(vertex.x, vertex.y, vertex.z, above, lens);
    }
  }

  private static void copy(Vertex from, Vertex to) {
    to.place = from.place;
    to.offset = from.offset;
    to.height = from.height;
    to.x = from.x;
    to.y = from.y;
    to.z = from.z;
    to.node = from.node;

    to.nodeAtDepth = from.nodeAtDepth;
  }

  /** Moves the cursor to the piece that holds a place, and returns how far along that it is. */
  private double seek(double place) {
    while (cursor < count - 3 && vertices[cursor + 1].place <= place) {
      cursor++;
    }
    while (cursor > 0 && vertices[cursor].place > place) {
      cursor--;
    }
    double length = vertices[cursor + 1].place - vertices[cursor].place;
    return length > 0 ? clamp((place - vertices[cursor].place) / length, 0, 1) : 0;
  }

  double offsetAt(double place) {
    double share = seek(place);
    return lerp(vertices[cursor].offset, vertices[cursor + 1].offset, share);
  }

  /** The line at a place among the nodes. The next call overwrites it. */
  Vertex at(double place) {
    double share = seek(place);
    Vertex from = vertices[cursor];
    Vertex to = vertices[cursor + 1];
    between.offset = lerp(from.offset, to.offset, share);
    between.x = lerp(from.x, to.x, share);
    between.y = lerp(from.y, to.y, share);
    between.z = lerp(from.z, to.z, share);
    return between;
  }
}
