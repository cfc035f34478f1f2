/* libFuzzer's entry. $PARSER names the parser, and $INPUT a scratch file. */
#include "parsers.h"
#include <fcntl.h>
#include <stdint.h>
#include <stdlib.h>
#include <unistd.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
  static int file = -1;
  const char *name = getenv("PARSER"), *path = getenv("INPUT");
  parser *parse = name && path ? find_parser(name) : NULL;
  if (parse && file < 0)
    file = open(path, O_WRONLY | O_CREAT, 0600);
  if (!parse || pwrite(file, bytes, size, 0) != (ssize_t)size ||
      ftruncate(file, (off_t)size))
    abort();
  parse(path);
  return 0;
}
