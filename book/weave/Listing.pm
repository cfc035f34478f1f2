# Sets the code part of a CWEB section with its author's own line breaks and
# indentation. The output has one line of TeX for each line of the source.
package Listing;
use strict;
use warnings;
use Exporter 'import';
our @EXPORT_OK = qw(tokens type_names declarations escape listing $public);

# The names that are indexed, and linked to their definitions.
our $public = qr/^(?:stp|lab)_/i;

my %keyword = map { $_ => 1 } qw(
  _Alignas _Alignof _Atomic _Generic _Noreturn _Static_assert _Thread_local
  auto break case const continue default do else enum extern for goto if
  inline register restrict return sizeof static static_assert struct switch
  typedef union volatile while);
my %basic_type = map { $_ => 1 } qw(
  _Bool _Complex bool char complex double float int long short signed
  unsigned void);

my $control_text = qr/(?:[^@]|@[^>])*@>/;
my @lexicon = (
  [newline   => qr/\n/],
  [space     => qr/[ \t]+/],
  [directive => qr/#[ \t]*[a-z]+\b(?<!include)|#include|@[dD]/],
  [string    => qr/(?<=#include )<[^>\n]*>/],
  [word      => qr/[A-Za-z_]\w*/],
  [number    => qr/\.?\d(?:[eEpP][-+]|[\w.])*/],
  [comment   => qr{/\*.*?\*/|//[^\n]*}s],
  [string    => qr/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/],
  [unclosed  => qr{["']|/\*}],
  [head      => qr/@[<(]$control_text[ \t]*\+?=(?!=)/],
  [chunk     => qr/@[<(]$control_text/],
  [entry     => qr/@[\^.:]$control_text/],
  [verbatim  => qr/@=$control_text/],
  [gap       => qr/@[#cCpP]/],
  [hint      => qr/@[tTqQ]$control_text|@[sSfF]\s+\w+\s+\w+|@[^@]/],
  [symbol    => qr/@@|./],
);
my $any_token = join '|', map { "($_->[1])" } @lexicon;

# The tokens of a code part that begins on the given line of its file.
sub tokens {
  my ($code, $line) = @_;
  my @tokens;
  while ($code =~ /\G(?:$any_token)/go) {
    my ($kind, $text) = ($lexicon[$#- - 1][0], $+);
    push @tokens, { kind => $kind, text => $text, line => $line };
    $line += $text =~ tr/\n//;
  }
  return \@tokens;
}

# The words that stand where only a type can. Judging by position needs no
# headers, and so serves every library alike.
sub type_names {
  my $code = join '',
    map { $_->{kind} =~ /^(word|number|symbol|space|newline)$/
            ? $_->{text} : ';' } @_;
  $code =~ s/^;.*//mg;    # a preprocessor line declares nothing
  my $name = qr/\b[A-Za-z_]\w*\b/;
  my @names = (
    $code =~ /\b(\w+_t)\b/g,
    $code =~ /($name)(?=[ ]+\**$name|[ ]+\(\*|[ ]+\*+[,)])/g,
    $code =~ /(?<![\w ])[ ]*\(($name)\)\{/g,
    $code =~ /\breturn[ ]+\(($name)\)[ ]?\{/g,
    $code =~ /^\}[ ]*($name);/mg,
    $code =~ /\btypedef\b[^;{(]*?($name)(?:;|\((?!\*))/g);
  return { map { $_ => 1 } grep { !$keyword{$_} && !$basic_type{$_} } @names };
}

# The tokens that name a macro, an enumeration constant, a structure or type,
# or a function or constant at the left margin. cweave misses some of these.
sub declarations {
  my ($before, $in_enum, @found) = ('', 0);    # $before: the line so far
  for my $i (0 .. $#_) {
    my ($kind, $text) = @{$_[$i]}{qw(kind text)};
    my $after = join '', map { $_[$_]{text} } grep { $_ < @_ } $i + 1, $i + 2;
    push @found, $_[$i] if $kind eq 'word' &&
      ($in_enum && $before =~ /(?:^|[{,])\s*$/
       || $before =~ /^(?:#define|\@d|\}) $/
       || $before =~ /^\w[\w *]*$/ && $after =~ /^(?:\(| [={])/);
    $in_enum = 1 if $text eq '{' && $before =~ /\benum\b/;
    $in_enum = 0 if $text eq '}';
    $before = $kind eq 'newline' ? '' : $before . $text;
  }
  return @found;
}

my %escaped = (
  '\\' => '\textbackslash{}', '{' => '\{', '}' => '\}', '_' => '\_',
  '#' => '\#', '%' => '\%', '&' => '\&', '$' => '\$', '|' => '\textbar{}',
  '~' => '\textasciitilde{}', '^' => '\textasciicircum{}',
  "'" => '\textquotesingle{}', '`' => '\textasciigrave{}',
  '*' => '\cStar{}');

# TeX that prints a piece of C as it was typed.
sub escape {
  my ($text) = @_;
  $text =~ s/@@/@/g;
  $text =~ s/([\\{}_#%&\$|~^'`*])/$escaped{$1}/g;
  $text =~ s/([ \t]{2,})/'\cSpaces{' . length($1) . '}'/ge;
  return $text;
}

sub word {
  my ($text, $types) = @_;
  my $tex = escape($text);
  return "\\cKeyword{$tex}" if $keyword{$text};
  $tex = "\\cPublic{$text}{$tex}" if $text =~ $public;
  return $basic_type{$text} || $types->{$text} ? "\\cType{$tex}" : $tex;
}

# Tokens that hold TeX (comments, chunk names, index entries) come with it
# ready in their field "tex".
sub token_tex {
  my ($token, $types) = @_;
  my ($kind, $text) = @$token{qw(kind text)};
  return $token->{tex} if defined $token->{tex};
  return word($text, $types) if $kind eq 'word';
  return '\cString{' . escape($text) . '}' if $kind eq 'string';
  return '\cKeyword{' . escape($text =~ s/@./#define/r) . '}'
    if $kind eq 'directive';
  return escape(substr $text, 2, -2) if $kind eq 'verbatim';
  return $kind eq 'gap' || $kind eq 'hint' ? '' : escape($text);
}

# One printed line: where it starts in the source, its indentation, the
# column at which it continues if it is too long, and its TeX.
sub set_line {
  my ($tokens, $types) = @_;
  my %line = (at => $tokens->[0]{line}, indent => 0, tex => '', entries => '');
  my $column = 0;
  for my $token (@$tokens) {
    my ($kind, $text) = @$token{qw(kind text)};
    if ($kind eq 'entry') { $line{entries} .= $token->{tex}; next }
    next if $kind eq 'newline';
    $line{hang} = $column + 3 if $kind eq 'comment' && $column < 48;
    $line{head} = 1 if $kind eq 'head';
    $column += length $text;
    if ($kind eq 'space' && $line{tex} eq '') { $line{indent} = $column }
    else {
      my $is_member = $line{tex} =~ /(?:\.|->)$/;
      $line{tex} .= token_tex($token, $is_member ? {} : $types);
    }
  }
  $line{tex} =~ s/(?: |\\cSpaces\{\d+\})+$//;
  $line{hang} //= $line{indent} + 4;
  $line{gap} = $line{tex} eq '' &&
    !grep { $_->{kind} =~ /^(entry|hint)$/ } @$tokens;
  return \%line;
}

sub split_lines {
  my ($tokens) = @_;
  my @lines = ([]);
  for my $token (@$tokens) {
    push @{$lines[-1]}, $token;
    push @lines, [] if $token->{kind} =~ /^(newline|head)$/;
  }
  return grep { @$_ } @lines;
}

# The printed lines, each as [line of the source, TeX]. A page may not end
# within three lines of either end, and would rather end at a blank line.
sub listing {
  my ($tokens, $types) = @_;
  my (@lines, $gap);
  my $entries = '';
  for my $line (map { set_line($_, $types) } split_lines($tokens)) {
    $entries .= $line->{entries};
    $gap ||= $line->{gap};
    next if $line->{tex} eq '';
    $line->{after_gap} = $gap && @lines && !$lines[-1]{head};
    push @lines, $line;
    $gap = 0;
  }
  return () unless @lines;
  $lines[0]{tex} .= $entries;
  return map { [$lines[$_]{at}, line_tex($lines[$_], $_, @lines - $_)] }
    0 .. $#lines;
}

sub line_tex {
  my ($line, $before, $left) = @_;
  my $penalty = $before < 3 || $left < 3 ? 10000
              : $line->{after_gap} ? -50 : 150;
  return ($line->{after_gap} ? '\codegap' : '')
    . ($before ? "\\penalty$penalty" : '')
    . ($line->{head} ? '\codehead'
                     : "\\codeline{$line->{indent}}{$line->{hang}}")
    . "{$line->{tex}}";
}

1;
