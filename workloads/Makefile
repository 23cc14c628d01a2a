# Builds the bundled programs into bin/ and records what they were built from in manifest.sha256.

CC := riscv64-linux-gnu-gcc
SRC := src/main/c
BIN := bin

WARNINGS := -Wall -Wextra -Werror -Wl,--fatal-warnings
CFLAGS := -std=gnu11 -O2 -march=rv64gc -mabi=lp64d $(WARNINGS) -I$(SRC)/runtime \
  -ffreestanding -fno-math-errno -fno-pie -fno-stack-protector -fno-ident \
  -fno-asynchronous-unwind-tables -ffunction-sections -fdata-sections
LDFLAGS := -static -no-pie -nostdlib -T $(SRC)/runtime/layout.ld \
  -Wl,--gc-sections,--build-id=none,--discard-locals

PROGRAMS := $(sort $(wildcard $(SRC)/*.c))
RUNTIME := $(sort $(wildcard $(SRC)/runtime/*))
BINARIES := $(PROGRAMS:$(SRC)/%.c=$(BIN)/%)

.PHONY: manifest binaries toolchain always

manifest: binaries
	@{ $(MAKE) -s --no-print-directory toolchain; \
	  sha256sum Makefile $(RUNTIME) $(PROGRAMS) $(BINARIES); } > manifest.sha256

binaries: $(BINARIES)

# Always rebuilt: after a checkout, file times cannot tell a stale binary from a fresh one.
$(BIN)/%: $(SRC)/%.c always
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $< $(filter %.c,$(RUNTIME))

toolchain:
	@echo "# $$($(CC) --version | head -n 1)"
	@echo "# $$($$($(CC) -print-prog-name=ld) --version | head -n 1)"
