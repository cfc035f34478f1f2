# Reading and writing whole files, for the scripts of the weave.
package Files;
use strict;
use warnings;
use Exporter 'import';
use File::Basename 'dirname';
use File::Path 'make_path';
our @EXPORT_OK = qw(read_file write_file);

sub read_file {
  my ($path) = @_;
  open my $file, '<', $path or die "$path: $!\n";
  local $/;
  return scalar <$file>;
}

sub write_file {
  my ($path, $text) = @_;
  make_path(dirname($path));
  open my $file, '>', $path or die "$path: $!\n";
  print {$file} $text;
  close $file or die "$path: $!\n";
  return;
}

1;
