package dev.switchback.road.read;

import dev.switchback.road.trace.Trace;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.LongStream;

/** Reads OpenStreetMap XML, as the site, Overpass and JOSM write it. */
final class OsmXmlReader implements XmlDialect {
  private final OsmMap map;
  private final Map<String, String> tags = new HashMap<>();
  private LongStream.Builder nodes = LongStream.builder();
  private int nodeCount;
  private Trace points = new Trace(true);
  private long id;
  private String role = "";
  private boolean wanted;

  OsmXmlReader(Lines lines) {
    map = new OsmMap(lines);
  }

  @Override
  public void open(String element, XmlFile xml) {
    switch (element) {
      case "node" ->
          map.node(OsmMap.id(xml.attribute("id")), xml.degrees("lon"), xml.degrees("lat"));
      case "way", "relation" -> {
        tags.clear();
        begin(xml.attribute("id"));
        wanted =
            !xml.attribute("action").equals("delete") && !xml.attribute("visible").equals("false");
      }
      case "member" -> {
        begin(xml.attribute("ref"));
        role = xml.attribute("role");
        wanted = xml.attribute("type").equals("way");
      }
      case "nd" -> {
        Lines.checkCount(++nodeCount);
        nodes.add(OsmMap.id(xml.attribute("ref")));
        if (!Double.isNaN(xml.degrees("lon") + xml.degrees("lat"))) {
          Lines.addTo(points, xml.degrees("lon"), xml.degrees("lat"), Double.NaN, Double.NaN);
        }
      }
      case "tag" -> {
        String key = xml.attribute("k").toLowerCase(Locale.ROOT);
        if (Tags.isUsed(key)) {
          tags.put(key, xml.attribute("v"));
        }
      }
      default -> {}
    }
  }

  private void begin(String idText) {
    id = OsmMap.id(idText);
    nodeCount = 0;
    nodes = LongStream.builder();
    points = new Trace(true);
  }

  @Override
  public void close(String element, String text, XmlFile xml) {
    if (element.equals("way") && wanted) {
      map.way(id, nodes.build().toArray(), points, tags);
      begin("");
    } else if (element.equals("member") && wanted) {
      map.member(id, role, points);
    } else if (element.equals("relation")) {
      map.relation(tags);
    }
  }

  @Override
  public void finish() {
    map.finish();
  }
}
