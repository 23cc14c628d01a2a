package dev.weft.experiment.spec;

import dev.weft.experiment.blob.BlobStore;
import dev.weft.experiment.blob.CorruptBlobException;
import dev.weft.experiment.blob.Sha256;
import dev.weft.experiment.catalog.Catalogs;
import dev.weft.experiment.catalog.RegisteredPrograms;
import dev.weft.experiment.job.Workload;
import dev.weft.simcore.linux.BadProgramException;
import dev.weft.simcore.linux.ElfFile;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.setting.Quantities;
import dev.weft.simcore.setting.Suggestions;
import dev.weft.workloads.BundledWorkload;
import dev.weft.workloads.ThirdPartyProgram;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The workloads that a spec can name: its own, which take precedence, bundled and uploaded ones.
 */
final class WorkloadsReader {
  static final String REFERENCE = "sha256:";

  /** Enough of a file to tell what kind it is. */
  private static final int START = 1 << 16;

  private static final List<String> KEYS =
      List.of("program", "args", "files", "stdin", "env", "memory", ImportedRegions.KEY);

  private final BlobStore blobs;
  private final Library library;
  private final Faults faults;
  final ImportedRegions imported;

  /** Every name that the spec declares, even if its workload is at fault. */
  private final SortedMap<String, Node> declared = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private final Set<String> soundPrograms = new HashSet<>();
  private final Map<String, Workload> own = new HashMap<>();
  private final SortedMap<String, byte[]> bundledPrograms = new TreeMap<>();

  WorkloadsReader(BlobStore blobs, Library library, Faults faults) {
    this.library = library;
    this.blobs = blobs;
    this.faults = faults;
    this.imported = new ImportedRegions(blobs, faults);
  }

  void declare(Node workloads) {
    faults
        .entries(workloads, "a mapping such as {js: {program: ./js}}")
        .forEach(
            (name, node) -> {
              faults.read(node.key(name), Node::name);
              Node earlier = declared.putIfAbsent(name, node);
              if (earlier != null) {
                faults.add(node, Fields.repeated(earlier));
              }
              faults.read(node, n -> workload(name, n)).ifPresent(found -> own.put(name, found));
            });
  }

  /** Returns the proper spelling of a workload's name. */
  String resolve(Node name) {
    String word = name.word("a workload's name");
    if (word.contains("/") && !isKnown(word)) {
      return uploaded(name, word.toLowerCase(Locale.ROOT));
    }
    String found = Suggestions.require("workload", word, names());
    if (!isDeclared(found)) {
      refuseThirdParty(name, found);
    }
    return found;
  }

  private String uploaded(Node node, String name) {
    if (!own.containsKey(name)) {
      String remedy =
          library == Library.EMPTY
              ? "Only a server knows GROUP/NAME; declare a local program under workloads."
              : "weft workload list shows the uploaded ones that you may use.";
      Library.Entry entry =
          library
              .find(name)
              .orElseThrow(
                  () -> node.fault("unknown workload " + Faults.quote(name) + ". " + remedy));
      own.put(name, entry.workload());
      imported.add(name, entry.regions());
    }
    return name;
  }

  /** Reads one workload that stands by itself. */
  Library.Entry entry(Node node) throws IOException {
    String name = "program";
    faults.read(node, n -> workload(name, n)).ifPresent(found -> own.put(name, found));
    faults.throwIfAny();
    List<String> names = List.of(name);
    return new Library.Entry(
        Objects.requireNonNull(store(names).get(name)),
        imported.of(names).getOrDefault(name, List.of()));
  }

  boolean isKnown(String name) {
    return Suggestions.match(name, names()).isPresent();
  }

  boolean isDeclared(String name) {
    return declared.containsKey(name);
  }

  /** The command line has by now put a path in place of the name of each that is registered. */
  static void refuseThirdParty(Node node, String name) {
    if (ThirdPartyProgram.named(name).isPresent()) {
      throw node.fault(
          name
              + " is a third-party program, which Weft does not ship. Register it with "
              + RegisteredPrograms.COMMAND
              + ", then use weft run or weft submit.");
    }
  }

  /** Only a bundled program on its own input has a known class. */
  Optional<String> classOf(String name) {
    return isDeclared(name)
        ? Optional.empty()
        : Catalogs.bundled(name).map(BundledWorkload::workloadClass);
  }

  /** Returns the workloads of a valid spec's mixes, with their bundled programs stored. */
  SortedMap<String, Workload> store(Collection<String> names) throws IOException {
    SortedMap<String, Workload> used = new TreeMap<>();
    for (String name : names) {
      Workload workload = own.get(name);
      used.put(
          name,
          workload != null ? workload : Workload.of(hashOf(Catalogs.bundled(name).orElseThrow())));
    }
    for (Map.Entry<String, byte[]> program : bundledPrograms.entrySet()) {
      try {
        blobs.read(program.getKey());
      } catch (NoSuchFileException | CorruptBlobException e) {
        blobs.put(program.getValue());
      }
    }
    return used;
  }

  static boolean isReference(Node.Text text) {
    return Node.trim(text.value()).toLowerCase(Locale.ROOT).startsWith(REFERENCE);
  }

  static void checkProgram(Node node, String name, InputStream program) throws IOException {
    BufferedInputStream in = new BufferedInputStream(program);
    in.mark(START);
    byte[] start = in.readNBytes(START);
    in.reset();
    // A large input that is named here by mistake must not fill the heap.
    byte[] bytes = ElfFile.hasMagic(start) ? in.readNBytes(Limits.PROGRAM_BYTES + 1) : start;
    if (bytes.length > Limits.PROGRAM_BYTES) {
      throw node.fault(
          name
              + " is past the limit of "
              + Quantities.formatBytes(Limits.PROGRAM_BYTES)
              + " a program; strip it.");
    }
    try {
      ElfFile.parse(bytes);
    } catch (BadProgramException e) {
      throw node.fault(name + ": " + e.getMessage());
    }
  }

  private Set<String> names() {
    Set<String> names = new LinkedHashSet<>(declared.keySet());
    names.addAll(Catalogs.bundledNames());
    ThirdPartyProgram.all().forEach(program -> names.add(program.name()));
    return names;
  }

  private Workload workload(String name, Node node) {
    Fields fields = new Fields(node, faults, KEYS);
    if (fields.node("program").isEmpty()) {
      refuseThirdParty(node, name);
    }
    Optional<BundledWorkload> namesake = Catalogs.bundled(name);
    Optional<String> program =
        namesake.isPresent() && fields.node("program").isEmpty()
            ? namesake.map(this::hashOf)
            : fields.require("program", "./" + name).flatMap(n -> faults.read(n, this::program));
    SortedMap<String, String> files = new TreeMap<>();
    fields.node(ImportedRegions.KEY).ifPresent(given -> imported.add(name, given, this::blob));
    fields.node("files").ifPresent(tree -> addFiles(tree, "", files));
    return new Workload(
        program.orElse(""),
        fields.read("args", this::arguments).orElse(List.of()),
        files,
        fields.read("stdin", this::blob).orElse(null),
        fields.read("env", this::environment).orElseGet(TreeMap::new),
        fields.read("memory", n -> Launch.parseMemoryLimit(n.word("a size"))).orElse(null));
  }

  private String program(Node node) {
    Optional<BundledWorkload> bundled =
        Catalogs.bundled(node.word("a path or a bundled program's name"));
    if (bundled.isPresent()) {
      return hashOf(bundled.get());
    }
    refuseThirdParty(node, node.word("a path"));
    String hash = blob(node);
    if (soundPrograms.contains(hash)) {
      return hash;
    }
    try (InputStream in = blobs.open(hash)) {
      checkProgram(node, REFERENCE + hash, in);
      soundPrograms.add(hash);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return hash;
  }

  private String hashOf(BundledWorkload workload) {
    byte[] program = workload.program();
    String hash = Sha256.of(program);
    bundledPrograms.put(hash, program);
    return hash;
  }

  /** The hash of the stored file that a node names. */
  String blob(Node node) {
    String text = node.word("a file");
    if (!text.toLowerCase(Locale.ROOT).startsWith(REFERENCE)) {
      throw node.fault(
          Faults.quote(text)
              + " is a local path, which only the command line reads. Use weft submit, or upload"
              + " the file and write sha256:HEX.");
    }
    String hash = text.substring(REFERENCE.length()).toLowerCase(Locale.ROOT);
    if (!Sha256.isHash(hash)) {
      throw node.fault("expected 64 hexadecimal digits after sha256:, as sha256sum prints them.");
    }
    try {
      if (!blobs.contains(hash)) {
        throw node.fault("no stored file has the hash " + hash + "; upload it first.");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return hash;
  }

  private List<String> arguments(Node node) {
    return node.items("a list such as [\"-n\", \"20\"]").stream()
        .flatMap(item -> faults.read(item, WorkloadsReader::guestText).stream())
        .toList();
  }

  private SortedMap<String, String> environment(Node node) {
    SortedMap<String, String> variables = new TreeMap<>();
    node.entries("a mapping such as {LANG: C}")
        .forEach(
            (name, value) -> {
              if (!name.matches("[^=\\x00]+")) {
                faults.add(value, "is not a variable's name; write NAME: value.");
              }
              faults.read(value, WorkloadsReader::guestText).ifPresent(v -> variables.put(name, v));
            });
    return variables;
  }

  private static String guestText(Node node) {
    String text = node.text("text, in quotes if need be");
    if (text.indexOf(0) >= 0) {
      throw node.fault("holds a NUL character, which no program can be given; remove it.");
    }
    return text;
  }

  /** A nested mapping is a directory. */
  private void addFiles(Node directory, String prefix, SortedMap<String, String> files) {
    faults
        .entries(directory, "a mapping from guest name to file, such as {in.txt: ./data/in.txt}")
        .forEach(
            (name, node) -> {
              if (node instanceof Node.Entries) {
                addFiles(node, prefix + name + "/", files);
              } else {
                faults.read(node, file -> addFile(file, prefix + name, files));
              }
            });
  }

  private String addFile(Node node, String name, SortedMap<String, String> files) {
    List<String> parts =
        Stream.of(name.split("/")).filter(part -> !part.isEmpty() && !part.equals(".")).toList();
    if (parts.isEmpty() || parts.contains("..") || name.indexOf(0) >= 0) {
      throw node.fault("is not a name for a guest's file; use one such as in.txt or data/in.txt.");
    }
    String path = (name.startsWith("/") ? "/" : "") + String.join("/", parts);
    boolean clash = files.containsKey(path) || !files.subMap(path + "/", path + "0").isEmpty();
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      clash |= files.containsKey(path.substring(0, slash));
    }
    if (clash) {
      throw node.fault(Faults.quote(path) + " clashes with another file's name; rename one.");
    }
    files.put(path, blob(node));
    return path;
  }
}
