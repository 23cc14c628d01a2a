package dev.weft.simcore.linux;

import dev.weft.simcore.emulator.GuestMemory;
import dev.weft.simcore.emulator.Hart;
import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.storage.PackReader;
import dev.weft.simcore.storage.PackWriter;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** A running Linux program, which can reach nothing on the host. One thread uses it at a time. */
public final class GuestProcess {
  /** How much of the start of standard output, and of standard error, is kept. */
  public static final int KEPT_OUTPUT_BYTES = 1 << 20;

  private final Image image;
  private final Kernel kernel;
  private final Hart hart;

  private GuestProcess(Image image, Kernel kernel, Hart hart) {
    this.image = image;
    this.kernel = kernel;
    this.hart = hart;
  }

  /**
   * A process that is about to execute its first instruction.
   *
   * @throws BadProgramException if the program, its arguments or its files cannot be used
   */
  public static GuestProcess start(Launch launch) {
    ElfFile elf = ElfFile.parse(launch.elf());
    Layout layout = new Layout(elf.end(), launch.memoryLimit());
    Image image = new Image(Contents.ofInput(launch.elf()), layout);
    GuestMemory memory = new GuestMemory(launch.memoryLimit());
    Kernel kernel = new Kernel(image, memory, Kernel.initialState(launch, layout));
    Hart hart = new Hart(memory, kernel, elf.entry());
    hart.setRegister(Registers.SP, new Loader(elf, layout, memory).load(launch, kernel.random));
    return new GuestProcess(image, kernel, hart);
  }

  /** A copy of the program's ELF file. */
  public byte[] elf() {
    return image.bytes();
  }

  public Hart hart() {
    return hart;
  }

  /**
   * An independent process in the same state. Pages and files are shared until either side writes
   * to them. Several threads may copy a process at once, provided that none is running it.
   */
  public synchronized GuestProcess copy() {
    return resume(image, hart.memory().copy(), kernel.state(), hart.state());
  }

  /** The first {@link #KEPT_OUTPUT_BYTES} of standard output. */
  public byte[] stdout() {
    return kernel.stdout.kept();
  }

  /** The first {@link #KEPT_OUTPUT_BYTES} of standard error. */
  public byte[] stderr() {
    return kernel.stderr.kept();
  }

  /** How many bytes have been written to standard output, kept or not. */
  public long stdoutLength() {
    return kernel.stdout.total();
  }

  public long stderrLength() {
    return kernel.stderr.total();
  }

  /** Also passes all further output on as it is written. Copies do not inherit this. */
  public void streamOutput(OutputStream stdout, OutputStream stderr) {
    kernel.stdout.streamTo(stdout);
    kernel.stderr.streamTo(stderr);
  }

  /** The files that the program has created or changed so far, in order of path. */
  public List<WrittenFile> writtenFiles() {
    return WrittenFile.allOf(kernel.files, kernel.shared);
  }

  /** The calls that were answered with ENOSYS, and how often. */
  public SortedMap<String, Long> unsupportedSystemCalls() {
    return new TreeMap<>(kernel.unsupported);
  }

  /** Writes the bare state, with no version or checksum: a checkpoint adds those. */
  public synchronized void save(DataOutput out, PackWriter packs) throws IOException {
    image.writeTo(out, packs);
    for (long word : hart.state()) {
      out.writeLong(word);
    }
    kernel.state().writeTo(out, packs);
    hart.memory().save(out, packs);
  }

  /** Reads exactly what {@link #save} wrote. Pages and files stay in the packs until used. */
  public static GuestProcess restore(DataInput in, PackReader packs) throws IOException {
    Image image = Image.readFrom(in, packs);
    long[] hartState = new long[Hart.STATE_WORDS];
    for (int i = 0; i < hartState.length; i++) {
      hartState[i] = in.readLong();
    }
    KernelState kernelState = KernelState.readFrom(in, packs);
    GuestMemory memory = new GuestMemory(image.layout().memoryLimit());
    memory.restore(in, packs);
    return resume(image, memory, kernelState, hartState);
  }

  private static GuestProcess resume(
      Image image, GuestMemory memory, KernelState kernelState, long[] hartState) {
    Kernel kernel = new Kernel(image, memory, kernelState);
    return new GuestProcess(image, kernel, Hart.resume(memory, kernel, hartState));
  }
}
