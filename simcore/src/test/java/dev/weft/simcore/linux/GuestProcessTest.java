package dev.weft.simcore.linux;

import static dev.weft.simcore.linux.Programs.output;
import static dev.weft.simcore.linux.Programs.withMain;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.weft.simcore.emulator.GuestFault;
import dev.weft.simcore.emulator.Hart;
import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.testing.BothModels;
import dev.weft.simcore.testing.Guests;
import dev.weft.simcore.testing.MemoryBlobs;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuestProcessTest {
  @Test
  void seesItsArgumentsEnvironmentAndInputOnly() {
    byte[] elf =
        withMain(
                """
                for (int i = 0; i < argc; i++) printf("[%s]", argv[i]);
                for (char **e = environ; *e; e++) printf("{%s}", *e);
                for (int c; (c = getchar()) != EOF;) putchar(c);""")
            .elf();
    Launch launch =
        new Launch(elf, List.of("a b", "", "é"), Map.of("Z", "1", "A", "="), Map.of(), bytes("in"));

    assertThat(output(launch)).isEqualTo("[program][a b][][é]{A==}{Z=1}in");
  }

  @Test
  void seesItsInputFilesAndNoneOfTheHosts() {
    byte[] input = bytes("input");
    Launch launch =
        withMain(
                """
                char *directories[] = {"/", ".", "data"}, text[9] = "";
                for (int i = 0; i < 3; i++) {
                  DIR *d = opendir(directories[i]);
                  for (struct dirent *e; (e = readdir(d));) printf("%s ", e->d_name);
                  puts("");
                }
                int fd = open("../../../guest/data/ü.txt", O_RDWR);
                write(fd, "OUT", 3); pread(fd, text, 8, 0); puts(text);
                SHOW(open("/etc/passwd", O_RDONLY));""")
            .withFiles(Map.of("data/ü.txt", input, "./out/", bytes(""), "/opt/x", input));

    assertThat(output(launch).lines())
        .containsExactly(
            ". .. dev guest opt tmp ",
            ". .. data out ",
            ". .. ü.txt ",
            "OUTut",
            "open(\"/etc/passwd\", O_RDONLY) = ENOENT");
    assertThat(input).isEqualTo(bytes("input"));
  }

  @Test
  void theClockCountsInstructionsAndSleeps() {
    Launch launch =
        withMain(
            """
            struct timespec t; long count;
            clock_gettime(CLOCK_MONOTONIC, &t); asm volatile("rdinstret %0" : "=r"(count));
            printf("%d %ld ", count > t.tv_nsec && count < t.tv_nsec + 100, time(0));
            sleep(3600);
            printf("%ld %ld", time(0), clock() / CLOCKS_PER_SEC);""");

    assertThat(output(launch)).isEqualTo("1 1704067200 1704070800 0");
  }

  @Test
  void randomBytesAreSplitMix64FromSeedZero() {
    Launch launch =
        withMain(
            """
            unsigned long *first = (void *)getauxval(25), a, b;
            getrandom(&a, 8, 0); read(open("/dev/urandom", O_RDONLY), &b, 8);
            printf("%lx %d", first[0], a != b && a != first[0]);""");

    assertThat(output(launch)).isEqualTo("e220a8397b1dcdaf 1");
  }

  @Test
  void unknownCallsFailAndAreListedByName() {
    GuestProcess process =
        BothModels.run(
            withMain(
                """
                syscall(293); syscall(258); syscall(258); syscall(435); syscall(198); syscall(9999);
                for (int i = 0; i < 2; i++) mmap(0, 1, 3, MAP_SHARED, open("f", O_RDWR | O_CREAT, 0600), 0);
                return errno;"""));

    assertThat(process.hart().exitCode()).isEqualTo(38);
    assertThat(process.unsupportedSystemCalls())
        .containsExactly(
            entry("clone3", 1L),
            entry("mmap (two shared mappings of the same bytes, one writable)", 1L),
            entry("riscv_hwprobe", 2L),
            entry("rseq", 1L),
            entry("socket", 1L),
            entry("syscall_9999", 1L));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          abort();                                         | raised SIGABRT
          raise(SIGTERM);                                  | raised SIGTERM
          signal(SIGUSR1, exit); raise(SIGUSR1);           | SIGUSR1, and signal handlers are not
          sigblock(-1); raise(SIGINT); sigsetmask(0);      | raised SIGINT
          pthread_t t; pthread_create(&t, 0, malloc, 0);   | another thread (clone)
          fork();                                          | another process (clone)
          system("ls");                                    | another process (clone)
          execl("/bin/sh", "sh", NULL);                    | another program (execve)
          int p[2]; pipe(p); read(p[0], p, 1);             | deadlock: the program reads an empty pipe
          pause();                                         | deadlock
          ftruncate(creat("f", 0600), (1L << 30) + 1);     | limit of 1 GiB
          for (;;) mkdir("d", 0700), chdir("d");           | limit of 65536 files
          """)
  void whatCannotGoOnIsAFaultThatSaysWhy(String body, String cause) {
    Launch launch = withMain(body);

    assertThatThrownBy(() -> Guests.run(launch))
        .isInstanceOf(GuestFault.class)
        .hasMessageContaining(cause);
    assertThatThrownBy(() -> BothModels.onCore(launch))
        .isInstanceOf(GuestFault.class)
        .hasMessageContaining(cause);
  }

  @Test
  void filesThatItCreatesOrChangesCanBeTakenOut() {
    Launch launch =
        withMain(
                """
                write(open("changed", O_WRONLY), "X", 1);
                *(char *)mmap(0, 2, 3, MAP_SHARED, open("mapped", O_RDWR), 0) = 'M';
                munmap(mmap(0, 2, 3, MAP_SHARED, open("same", O_RDWR), 0), 2);
                mkdir("d", 0700); write(creat("d/é", 0600), "new", 3); creat("/tmp/\\xff", 0600);
                creat("gone", 0600); unlink("gone"); puts("no file");""")
            .withFiles(Map.of("changed", bytes("in"), "mapped", bytes("in"), "same", bytes("in")));

    assertThat(Guests.run(launch).writtenFiles())
        .map(file -> file.path() + "=" + new String(file.contents().get(), UTF_8))
        .containsExactly("/guest/changed=Xn", "/guest/d/é=new", "/guest/mapped=Mn", "/tmp/%FF=");
  }

  @Test
  void sharedMappingsSurviveBeingSavedAndRestored() {
    Launch launch = Launch.of(Programs.fromFile("shared.c"));
    GuestProcess process = GuestProcess.start(launch);

    while (process.hart().run(200) == 200 && !process.hart().exited()) {
      process = MemoryBlobs.savedAndRestored(process);
    }

    assertThat(process.stdout()).isEqualTo(Guests.qemu(launch.elf()).stdout());
  }

  @Test
  void ignoredAndBlockedSignalsDoNothing() {
    String body = "signal(SIGINT, SIG_IGN); raise(SIGINT); raise(SIGCHLD); sigblock(-1);";

    assertThat(output(withMain(body + "raise(SIGHUP); puts(\"alive\");"))).isEqualTo("alive\n");
  }

  @Test
  void hugeMappingsAndStacksCostOnlyThePagesWritten() {
    GuestProcess process =
        BothModels.run(
            withMain(
                """
                volatile char frame[400 << 20], *heap = malloc(3L << 30);
                volatile char *vast = mmap(0, 100L << 30, 3, MAP_PRIVATE | MAP_ANON | MAP_NORESERVE, -1, 0);
                frame[0] = 1; heap[(3L << 30) - 1] = 2; vast[99L << 30] = 4;
                return frame[0] + heap[(3L << 30) - 1] + vast[99L << 30] + heap[1 << 30];"""));

    assertThat(process.hart().exitCode()).isEqualTo(7);
    assertThat(process.hart().memory().residentBytes()).isLessThan(1 << 20);
  }

  @Test
  void theMemoryLimitCountsWhatIsWrittenAndNotFreed() {
    Launch launch =
        withMain(
                """
                setbuf(stdout, 0);
                printf("%p ", malloc(9 << 20));
                for (int i = 0; i < 9; i++) {
                  char *volatile p = malloc(3 << 20);
                  for (int at = 0; at < 3 << 20; at += 4096) p[at] = 1;
                  if (i < 4) free(p);
                  printf("%d", i);
                }""")
            .withMemoryLimit(8 << 20);
    GuestProcess process = GuestProcess.start(launch);

    assertThatThrownBy(() -> Guests.finish(process))
        .isInstanceOf(GuestFault.class)
        .hasMessageContainingAll("(main+0x", "limit of 8 MiB");
    assertThat(process.stdout()).asString().isEqualTo("(nil) 012345");
  }

  @Test
  void outputIsKeptToALimitButStreamedWhole() {
    GuestProcess process =
        GuestProcess.start(withMain("write(1, calloc(3, 1 << 20), 3 << 20); write(2, \"e\", 1);"));
    ByteArrayOutputStream stdout = new ByteArrayOutputStream();
    ByteArrayOutputStream stderr = new ByteArrayOutputStream();
    process.streamOutput(stdout, stderr);

    Guests.finish(process);

    assertThat(process.stdout()).hasSize(GuestProcess.KEPT_OUTPUT_BYTES);
    assertThat(process.stdoutLength()).isEqualTo(stdout.size()).isEqualTo(3 << 20);
    assertThat(process.stderr()).isEqualTo(stderr.toByteArray()).isEqualTo(bytes("e"));
  }

  @ParameterizedTest
  @CsvSource({"a, a/b, lies under", "a, ./a, same path", "a, /dev/null, same path", "a, '', empty"})
  void inputFilesThatCannotBeMadeAreRefused(String one, String other, String cause) {
    Launch launch = withMain("").withFiles(Map.of(one, bytes(""), other, bytes("")));

    assertThatThrownBy(() -> GuestProcess.start(launch))
        .isInstanceOf(BadProgramException.class)
        .hasMessageContainingAll("input file", cause);
  }

  @Test
  void argumentsThatCannotBePassedAreRefused() {
    byte[] elf = withMain("").elf();

    assertThatThrownBy(() -> GuestProcess.start(Launch.of(elf, "a\0b")))
        .hasMessageContaining("NUL");
    assertThatThrownBy(() -> GuestProcess.start(Launch.of(elf, "a".repeat(3 << 20))))
        .hasMessageContaining("2 MiB");
    assertThatThrownBy(() -> GuestProcess.start(Launch.of(elf).withEnvironment(Map.of("a=", ""))))
        .hasMessageContaining("environment variable");
  }

  @Test
  void callsWithJunkArgumentsReturnOrFaultAndLeaveAStateThatCanBeCopied() {
    byte[] elf =
        Guests.assembly(
            "1: ecall; j 1b; .data; .asciz \"a\", \"b\", \"a/b\", \"..\", \"/tmp\"; .skip 8192");
    Launch launch = Launch.of(elf).withMemoryLimit(16 << 20);
    long data = ElfFile.parse(elf).segments().get(1).address();
    long[] junk = {
      0,
      0,
      1,
      2,
      3,
      3,
      4,
      5,
      8,
      0x22,
      0102,
      4096,
      -1,
      -100,
      -100,
      1L << 31,
      1L << 40,
      data,
      data + 2,
      data + 4,
      data + 8,
      data + 11,
      data + 64,
      (data + 4096) & -4096,
      Long.MAX_VALUE,
      Long.MIN_VALUE
    };
    Random random = new Random(1);
    int returned = 0;
    for (int round = 0; round < 300; round++) {
      GuestProcess process = GuestProcess.start(launch);
      Hart hart = process.hart();
      try {
        for (int call = 0; call < 1000 && !hart.exited(); call++) {
          hart.setRegister(Registers.A7, random.nextInt(280));
          for (int arg = 0; arg < 6; arg++) {
            hart.setRegister(Registers.A0 + arg, junk[random.nextInt(junk.length)]);
          }
          returned += hart.run(2) == 2 ? 1 : 0;
        }
      } catch (GuestFault fault) {
        assertThat(fault).hasMessageStartingWith("pc 0x");
      }
      assertThat(process.copy().hart().state()).isEqualTo(hart.state());
    }
    assertThat(returned).isGreaterThan(10_000);
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }
}
