package org.crosslink.internal.input.orbits;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosslink.internal.geometry.LengthUnit;
import org.crosslink.internal.input.text.LimitedReader;
import org.crosslink.internal.input.text.Lines;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.XmlFile;
import org.jspecify.annotations.Nullable;

/** The two syntaxes, KVN and XML, of the Orbit Ephemeris Message and the Orbit Comprehensive Message (CCSDS 502.0-B-3). */
final class CcsdsFile {
    private static final LimitedReader.Limits XML = LimitedReader.Limits.of(32_000_000);
    private static final Pattern KEYWORD = Pattern.compile("([A-Za-z]\\w*+)\\s*+(=?)");
    private static final Pattern VERSION = Pattern.compile("CCSDS_([A-Z]{3})_VERS");
    private static final Set<String> OTHER_BLOCKS =
            Set.of("COVARIANCE_START", "COV_START", "PHYS_START", "MAN_START", "PERT_START", "OD_START", "USER_START");
    private static final List<String> STATE = List.of("X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT");

    private enum Section {
        /** Nothing here bears on a position. */
        OTHER,
        METADATA,
        ROWS
    }

    private final EphemerisFile objects;
    private final Consumer<String> warnings;
    private final Set<String> warned = new HashSet<>();
    private String message = "";
    private Section section = Section.OTHER;
    private CcsdsKeywords metadata = new CcsdsKeywords();
    private CcsdsKeywords keywords = metadata;
    private @Nullable CcsdsSegment segment;

    private CcsdsFile(Path file, Consumer<String> warnings) {
        objects = new EphemerisFile(file);
        this.warnings = warning -> {
            if (warned.add(warning)) {
                warnings.accept(file + ": " + warning);
            }
        };
    }

    static List<EphemerisObject> kvn(Path file, Consumer<String> warnings) {
        CcsdsFile reader = new CcsdsFile(file, warnings);
        Lines.walk(file, EphemerisFile.TEXT, warnings, reader::line);
        return reader.objects();
    }

    static List<EphemerisObject> xml(Path file, Consumer<String> warnings) {
        CcsdsFile reader = new CcsdsFile(file, warnings);
        XmlFile.walk(file, XML, warnings, reader.new Elements());
        return reader.objects();
    }

    private List<EphemerisObject> objects() {
        endSegment();
        return objects.objects();
    }

    private void line(String line, Place place) {
        Matcher start = KEYWORD.matcher(line);
        String key = start.lookingAt() ? start.group(1).toUpperCase(Locale.ROOT) : "";
        Matcher version = VERSION.matcher(key);
        if (version.matches()) {
            startMessage(version.group(1));
        } else if (key.equals("META_START")) {
            startMetadata();
        } else if (key.equals("META_STOP")) {
            section = message.equals("OEM") ? Section.ROWS : Section.OTHER;
        } else if (key.equals("TRAJ_START")) {
            startTrajectory();
        } else if (key.equals("COVARIANCE_STOP") && message.equals("OEM")) {
            section = Section.ROWS;
        } else if (key.equals("TRAJ_STOP") || OTHER_BLOCKS.contains(key)) {
            section = Section.OTHER;
        } else if (section == Section.OTHER || key.startsWith("COMMENT")) {
            return;
        } else if (CcsdsKeywords.matters(key)) {
            keyword(key, line.substring(start.end()), place);
        } else if (key.isEmpty()
                ? isRow(line)
                : section == Section.ROWS && segment != null && start.group(2).isEmpty()) {
            // Other text among the rows may be a row that was damaged.
            segment(place).row(line, place);
        }
    }

    private boolean isRow(String line) {
        return section == Section.ROWS || (message.equals("OEM") && line.matches("\\d{4}-.*T\\d.*"));
    }

    private void startMessage(String kind) {
        endSegment();
        message = kind;
        section = Section.OTHER;
        metadata = new CcsdsKeywords();
        keywords = metadata;
    }

    private void startMetadata() {
        startMessage(message);
        section = message.equals("OEM") || message.equals("OCM") ? Section.METADATA : Section.OTHER;
    }

    private void startTrajectory() {
        endSegment();
        keywords = metadata.copy();
        section = Section.ROWS;
    }

    private void keyword(String key, String value, Place place) {
        if (segment == null) {
            keywords.put(key, value, place);
        } else {
            segment.refuse(place.error(key + " stands among the rows", "Move it to the metadata that it belongs to."));
        }
    }

    private CcsdsSegment segment(Place place) {
        if (segment == null) {
            segment = new CcsdsSegment(message.equals("OCM"), keywords, objects, place, warnings);
        }
        return segment;
    }

    private void endSegment() {
        if (segment != null) {
            segment.end();
        }
        segment = null;
    }

    private final class Elements implements XmlFile.Visitor {
        private final Map<String, String> textByName = new HashMap<>();
        private final Map<String, String> unitByName = new HashMap<>();

        @Override
        public void start(String name, Map<String, String> attributes, Place place) {
            String units = attributes.get("units");
            String key = name.toUpperCase(Locale.ROOT);
            switch (key) {
                case "OEM", "OCM", "OMM", "OPM", "AEM", "APM", "ACM", "CDM", "TDM", "RDM" -> startMessage(key);
                case "METADATA" -> startMetadata();
                case "TRAJ" -> startTrajectory();
                case "STATEVECTOR" -> {
                    textByName.clear();
                    unitByName.clear();
                }
                default -> {
                    if (units != null && STATE.contains(key)) {
                        unitByName.put(key, units);
                    }
                }
            }
        }

        @Override
        public void element(String name, String text, Place place) {
            String key = name.toUpperCase(Locale.ROOT);
            if (key.equals("METADATA") || key.equals("TRAJ")) {
                section = Section.OTHER;
            } else if (key.equals("TRAJLINE")) {
                segment(place).row(text.strip(), place);
            } else if (key.equals("STATEVECTOR") && message.equals("OEM")) {
                stateVector(place);
            } else if (key.equals("EPOCH") || STATE.contains(key)) {
                textByName.put(key, text.strip());
            } else if (section != Section.OTHER && CcsdsKeywords.matters(key)) {
                keyword(key, text, place);
            }
        }

        private void stateVector(Place place) {
            segment(place).state(textByName.getOrDefault("EPOCH", ""), place, () -> {
                double[] km = new double[STATE.size()];
                for (int i = 0; i < km.length; i++) {
                    String key = STATE.get(i);
                    String unit = unitByName.get(key);
                    km[i] = EphemerisFile.number(key, textByName.getOrDefault(key, ""), place)
                            * (unit == null
                                            ? LengthUnit.KILOMETRES
                                            : EphemerisFile.unit("the unit of " + key, unit, i >= 3, place))
                                    .km();
                }
                return km;
            });
        }
    }
}
