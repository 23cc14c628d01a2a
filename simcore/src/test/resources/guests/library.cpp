// Exceptions, streams and the file-system library of libstdc++.
#include <filesystem>
#include <fstream>
#include <iostream>
#include <random>

namespace fs = std::filesystem;

struct Noisy {
  ~Noisy() { std::cout << "unwound\n"; }
};

static void fail(int depth) {
  Noisy noisy;
  if (depth == 0) throw std::out_of_range("deep");
  fail(depth - 1);
}

int main() {
  try {
    fail(2);
  } catch (const std::logic_error &e) {
    std::cout << e.what() << '\n';
  }
  fs::create_directories("tree/branch");
  std::ofstream("tree/branch/leaf") << 1.0L / 3 << ' ' << 42;
  fs::copy("tree", "copy", fs::copy_options::recursive);
  for (auto &entry : fs::recursive_directory_iterator("copy")) std::cout << entry.path() << '\n';
  std::cout << std::ifstream("copy/branch/leaf").rdbuf() << ' ' << fs::remove_all("tree") << '\n';
  try {
    fs::file_size("tree");
  } catch (const fs::filesystem_error &e) {
    std::cout << e.code().message() << '\n';
  }
  std::random_device device;
  std::cout << (device() != device()) << '\n';
  return 7;
}
