#include "sandbox.h"
#include <criterion/criterion.h>
#include <dirent.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static char folder[] = "/tmp/stipple-sandbox-XXXXXX";

void enter_sandbox(void)
{
  char top[4096];
  cr_assert(getcwd(top, sizeof top) && setenv("TOP", top, 1) == 0);
  cr_assert(mkdtemp(folder) && chdir(folder) == 0);
}

static int erase(const char *path, const struct stat *file, int kind,
                 struct FTW *walk)
{
  (void)file, (void)kind, (void)walk;
  return remove(path);
}

void leave_sandbox(void)
{
  nftw(folder, erase, 8, FTW_DEPTH | FTW_PHYS);
}

void sandbox_write(const char *path, const char *text)
{
  FILE *file = fopen(path, "w");
  cr_assert(file && fputs(text, file) >= 0 && fclose(file) == 0, "%s", path);
}

const char *sandbox_read(const char *path)
{
  static char text[1 << 21];
  FILE *file = fopen(path, "r");
  cr_assert(file, "there is no %s", path);
  text[fread(text, 1, sizeof text - 1, file)] = '\0';
  fclose(file);
  return text;
}

size_t sandbox_entries(const char *path)
{
  DIR *list = opendir(path);
  size_t n = 0;
  while (list && readdir(list))
    n++;
  cr_assert(list && closedir(list) == 0, "there is no folder %s", path);
  return n - 2;
}
