package dev.switchback.projection.sprites;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.projection.frame.PaintersOrder;
import dev.switchback.projection.frame.QuadList;
import dev.switchback.projection.road.Spine;
import dev.switchback.projection.view.Lens;
import dev.switchback.projection.view.Light;
import dev.switchback.road.Side;
import dev.switchback.road.fork.Forks;
import dev.switchback.scene.Placement;
import dev.switchback.scene.land.CrossSection;
import dev.switchback.scene.layout.Section;
import dev.switchback.support.Colours;

/**
 * Lays the shadows of what stands by the road: each is the thing's own picture, darkened and laid
 * flat across the road.
 */
public final class ShadowPass {

  /** Shadows fade with distance, before they are thin enough to flicker. */
  private static final double FADE_START_METRES = 45;

  private static final double FADE_END_METRES = 95;

  /** Anything lower has enough of a shadow in its own picture. */
  private static final double LOWEST_CASTER_METRES = 4;

  /** Anything wider would need a shadow that follows the road's bends. */
  private static final double WIDEST_CASTER_METRES = 18;

  /**
   * The gradient above which ground is not level with the road, and what stands on it casts
   * nothing.
   */
  private static final double LEVEL = 0.2;

  private static final int COLOUR = 0xff000018;
  private static final double OPACITY = 0.3;

  private final Spine spine;
  private final Light light;
  private final Sheet sheet;

  public ShadowPass(Spine spine, Lens lens, Light light, PaintersOrder order) {
    this.spine = spine;
    this.light = light;
    sheet = new Sheet(spine, lens, order);
  }

  public void lay(QuadList quads) {
    int last = Math.min(spine.last - 1, (int) (spine.cameraAt + FADE_END_METRES / spine.step));
    for (int node = (int) (spine.cameraAt - WIDEST_CASTER_METRES / 2 / spine.step);
        node <= last && light.sun.strength > 0;
        node++) {
      Section section = spine.sections[node];
      for (int i = 0; i < section.placements.size() && !section.structure.covered(); i++) {
        Placement thing = section.placements.get(i);
        if (!thing.lying()
            && thing.height() >= LOWEST_CASTER_METRES
            && thing.width() <= WIDEST_CASTER_METRES
            && !spine.omitted.test(thing)) {
          lay(quads, thing, section, spine.placeOf(thing, node));
        }
      }
    }
  }

  private void lay(QuadList quads, Placement thing, Section section, double place) {
    Section.Flank flank = section.flank(Side.of(thing.offset()));
    double aside = Math.abs(thing.offset());
    double foot = flank.profile.offset[CrossSection.FOOT];
    if (aside < flank.edge || (aside > foot && flank.profile.steepest(foot, aside) > LEVEL)) {
      return;
    }
    double length = light.sun.shadowLength(section) * thing.height();
    double left = -section.left.profile.offset[CrossSection.FOOT];
    double right = section.right.profile.offset[CrossSection.FOOT];
    if (section.intoFork > -WIDEST_CASTER_METRES) {
      // It must not reach from one branch to the other.
      left = thing.offset() > 0 ? Forks.DIVIDER : left;
      right = thing.offset() < 0 ? -Forks.DIVIDER : right;
    }
    double base = clamp(thing.offset(), left, right);
    double tip = clamp(thing.offset() + length, left, right);
    if (base == tip) {
      return;
    }
    double half = thing.width() / 2 / spine.step;
    double near = Math.max(0, place - half);
    double far = Math.min(spine.last, place + half);
    sheet.corner(0, near, tip, 0, 1 - (tip - thing.offset()) / length);
    sheet.corner(1, far, tip, 1, 1 - (tip - thing.offset()) / length);
    sheet.corner(2, far, base, 1, 1 - (base - thing.offset()) / length);
    sheet.corner(3, near, base, 0, 1 - (base - thing.offset()) / length);
    if (sheet.shows(0)) {
      double opacity =
          OPACITY
              * light.sun.strength
              * smoothstep(
                  FADE_END_METRES, FADE_START_METRES, (place - spine.cameraAt) * spine.step);
      sheet.lay(quads, thing.sprite(), 0, Colours.withAlpha(COLOUR, opacity), 0);
    }
  }
}
