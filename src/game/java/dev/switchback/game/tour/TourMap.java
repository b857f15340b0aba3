package dev.switchback.game.tour;

import dev.switchback.game.save.TourRecords;
import dev.switchback.game.screen.Art;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.road.Side;
import dev.switchback.scene.Sprite;
import dev.switchback.sim.session.GrandTour;
import dev.switchback.support.GrandMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The map of the stages, with the first at the foot, so that left on the map is left on the road.
 * This tour's way is gold, earlier tours' are cyan, and a goal that has been reached has a star.
 */
final class TourMap {
  private static final Sprite LEFT_ROAD = Art.svg("tour/road-left", 64);
  private static final Sprite RIGHT_ROAD = Art.svg("tour/road-right", 64);
  private static final Sprite STAR = Art.svg("star", 24);

  static final List<Sprite> SPRITES = List.of(LEFT_ROAD, RIGHT_ROAD, STAR);

  private static final List<List<String>> NAMES =
      GrandMap.STAGES.stream()
          .map(stage -> stage.stream().map(place -> NumberText.title(place.name())).toList())
          .toList();

  private static final double PLATE_HIGH = 24;
  private static final double NAME_SIZE = 14;
  private static final double STAR_SIZE = 16;

  /** Between two plates, and the thickness of the frame round a place that can come next. */
  private static final double GAP = 3;

  /** By stage and place: whether an earlier tour has been there. */
  private final boolean[][] visited = grid();

  /** By stage and place: whether an earlier tour came to it by a left branch. */
  private final boolean[][] byLeft = grid();

  /** By stage and place: whether an earlier tour came to it by a right branch. */
  private final boolean[][] byRight = grid();

  /** By goal: whether a tour has arrived there. */
  private final boolean[] reached = new boolean[GrandTour.STAGES];

  /** This tour's place in each stage, or -1. */
  private final int[] way = new int[GrandTour.STAGES];

  /** Marks the routes in the player's records. */
  TourMap(TourRecords records) {
    for (String route : records.driven()) {
      int place = 0;
      visited[0][0] = true;
      for (int stage = 1; stage <= route.length(); stage++) {
        boolean right = route.charAt(stage - 1) == 'R';
        place += right ? 1 : 0;
        visited[stage][place] = true;
        (right ? byRight : byLeft)[stage][place] = true;
      }
    }
    for (String route : records.finished()) {
      reached[GrandMap.STAGES.get(route.length()).indexOf(TourRecords.landscapeOf(route))] = true;
    }
  }

  private static boolean[][] grid() {
    return new boolean[GrandTour.STAGES][GrandTour.STAGES];
  }

  /** Draws it in a box, with the way of a tour if one is being driven. It allocates nothing. */
  void draw(Canvas canvas, @Nullable GrandTour tour, double x, double y, double wide, double high) {
    int now = tour == null ? -1 : tour.stage();
    for (int stage = 0; stage < way.length; stage++) {
      boolean right = tour != null && stage > 0 && tour.branchAfter(stage - 1) == Side.RIGHT;
      way[stage] = stage > now ? -1 : stage == 0 ? 0 : way[stage - 1] + (right ? 1 : 0);
    }
    double across = wide / GrandTour.STAGES;
    double pitch = (high - STAR_SIZE - PLATE_HIGH) / (GrandTour.STAGES - 1);
    for (int stage = GrandTour.STAGES - 1; stage >= 0; stage--) {
      double top = y + high - PLATE_HIGH - stage * pitch;
      for (int place = 0; place <= stage; place++) {
        double middle = x + wide / 2 + (place - stage / 2.0) * across;
        double foot = top + PLATE_HIGH;
        if (place < stage) {
          int ink = roadInk(stage, place, place, byLeft);
          canvas.stretch(LEFT_ROAD, middle, foot, across / 2, pitch - PLATE_HIGH, ink);
        }
        if (place > 0) {
          int ink = roadInk(stage, place, place - 1, byRight);
          canvas.stretch(
              RIGHT_ROAD, middle - across / 2, foot, across / 2, pitch - PLATE_HIGH, ink);
        }
        boolean isNext =
            now >= 0 && stage == now + 1 && (place == way[now] || place == way[now] + 1);
        drawPlace(canvas, stage, place, isNext, middle, top, across - GAP);
      }
    }
  }

  private int roadInk(int stage, int place, int from, boolean[][] driven) {
    if (way[stage] == place && way[stage - 1] == from) {
      return UiColours.GOLD;
    }
    return driven[stage][place] ? UiColours.CYAN : UiColours.FAINT;
  }

  private void drawPlace(
      Canvas canvas, int stage, int place, boolean isNext, double middle, double top, double wide) {
    boolean onWay = way[stage] == place;
    boolean known = visited[stage][place];
    double left = middle - wide / 2;
    if (isNext) {
      canvas.slab(left - GAP / 2, top - GAP, wide + GAP, PLATE_HIGH + 2 * GAP, UiColours.PINK);
    }
    canvas.slab(
        left,
        top,
        wide,
        PLATE_HIGH,
        onWay ? UiColours.GOLD : known ? UiColours.CYAN : UiColours.LIT_PANEL);
    canvas.text(
        canvas.display,
        NAMES.get(stage).get(place),
        NAME_SIZE,
        middle,
        top + PLATE_HIGH / 2,
        Canvas.CENTRE,
        onWay || known ? UiColours.NAVY : isNext ? UiColours.WHITE : UiColours.MUTED);
    if (stage == GrandTour.STAGES - 1) {
      canvas.picture(
          STAR,
          middle - STAR_SIZE / 2,
          top - STAR_SIZE - GAP,
          STAR_SIZE,
          STAR_SIZE,
          reached[place] ? UiColours.GOLD : UiColours.FAINT);
    }
  }
}
