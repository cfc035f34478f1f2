#include "reading.h"
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>

static char warnings[8192];
static size_t used;

void put_bytes(const char *name, const void *bytes, size_t length)
{
  FILE *file = fopen(name, "wb");
  cr_assert(file && fwrite(bytes, 1, length, file) == length && !fclose(file));
}

void put_recoded(const char *name, const char *text, const char *encoding)
{
  size_t left = strlen(text), size = 4 * left + 8, room = size;
  char *bytes = malloc(size), *to = bytes, *from = (char *)text;
  iconv_t converter = iconv_open(encoding, "UTF-8");
  cr_assert_eq(iconv(converter, &from, &left, &to, &room), 0);
  iconv_close(converter);
  put_bytes(name, bytes, size - room);
  free(bytes);
}

static void note(const char *message, void *context)
{
  (void)context;
  snprintf(warnings + used, sizeof warnings - used, "%s\n", message);
  used = strlen(warnings);
}

const stp_run listener = {.warning = note};

const char *heard(void)
{
  warnings[used] = 0;
  used = 0;
  return warnings;
}

void assert_heard(const char *text)
{
  const char *all = heard();
  cr_assert(strstr(all, text), "\"%s\" lacks \"%s\"", all, text);
}

stp_data read_points(const char *name, stp_reading how)
{
  stp_data data;
  heard();
  ASSERT_OK(stp_read_data(name, &how, &data, &listener, &error));
  return data;
}

void assert_unreadable(const char *name, stp_reading how, const char *text)
{
  stp_data data;
  stp_error error = {0};
  cr_assert(stp_read_data(name, &how, &data, NULL, &error) != STP_OK &&
                strstr(error.message, text),
            "\"%s\" lacks \"%s\"", error.message, text);
  cr_assert(!data.window && !data.pattern.point && !data.crs);
}
