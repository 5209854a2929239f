#!/bin/sh
# Checks that a formula is unsatisfiable, by the certificate in this script's folder.
#
#     sh check.sh FILE [AXIOMS]
#
# It needs dsr-trim, cake_lpr and Unix tools. It builds each formula itself, so the manifest is trusted for nothing:
# its hashes only say which file is wrong. With AXIOMS, the clauses in that folder are taken for granted.
set -u
export LC_ALL=C CML_HEAP_SIZE="${CML_HEAP_SIZE:-1024}"
fail() { printf 'c %s\ns NOT VERIFIED\n' "$1"; exit 1; }
[ -f "${1:-}" ] || fail "name the formula: sh check.sh FILE"
here=$(dirname "$0") axioms=${2:-} work=$(mktemp -d) || exit 1
trap 'rm -rf "$work"' EXIT
trap 'exit 1' HUP INT TERM
for tool in dsr-trim cake_lpr; do command -v $tool >/dev/null || fail "$tool is not on the PATH"; done
[ -f "$here/manifest" ] || fail "there is no manifest: 'ccc job plan JOB' writes it once the job is closed"

# Turns DIMACS into one clause a line, and such lines into DIMACS. Anything but numbers and comments is refused.
clauses() {
  tr '\r' '\n' <"$1" | awk '$1 == "%" { exit } $1 ~ /^[cp#]/ { next }
    { for (i = 1; i <= NF; i++) { if ($i !~ /^[-+]?[0-9]+$/ || length($i) > 10) exit 1
      n = $i + 0; printf "%d%s", n, n ? " " : "\n" } } END { if (n) print 0 }'
}
dimacs() {
  awk '{ for (i = 1; i < NF; i++) { v = $i < 0 ? -$i : $i + 0; if (v > most) most = v } }
    END { printf "p cnf %d %d\n", most, NR }' "$@" && cat "$@"
}
field() { awk -v name="$1" -v at="$2" '$1 == name { print $at; exit }' "$here/manifest"; }
intact() {
  [ -f "$1" ] || fail "$1 is missing"
  [ "$(sha256sum <"$1" | cut -c 1-64)" = "$2" ] || fail "$1 is not the file that the manifest names"
}
# A checker's exit status is no verdict.
says() { verdict=$1; shift; "$@" >"$work/said" 2>&1 </dev/null; grep -qx "$verdict" "$work/said"; }
why() { tail -n 1 "$work/said"; }

case $1 in *.xz) xz -dc ;; *.zst) zstd -dc ;; *.bz2) bzip2 -dc ;; *) gzip -dcf ;; esac <"$1" >"$work/text" &&
  clauses "$work/text" >"$work/formula" || fail "$1 cannot be read as DIMACS"
[ "$(sha256sum <"$work/formula" | cut -c 1-64)" = "$(field formula 2)" ] || fail "the certificate is not of $1"
for part in steps simplified cover; do intact "$here/$(field $part 2)" "$(field $part 3)"; done

# 1. If the formula has a model, so has the simplified one: the steps derive each of its clauses, or the empty one.
dimacs "$work/formula" >"$work/formula.cnf" && gzip -dc <"$here/$(field steps 2)" >"$work/steps" &&
  clauses "$here/$(field simplified 2)" >"$work/simplified" && dimacs "$work/simplified" >"$work/simplified.cnf" ||
  fail "the steps or the simplified formula cannot be unpacked"
if [ ! -s "$work/steps" ]; then
  says 's VERIFIED TRANSFORMATION' cake_lpr "$work/formula.cnf" /dev/null "$work/simplified.cnf"
elif says 's VALID' dsr-trim -f --emit-valid-formula-to "$work/derived.cnf" "$work/formula.cnf" "$work/steps"; then
  clauses "$work/derived.cnf" >"$work/derived" && dimacs "$work/derived" >"$work/derived.cnf" &&
    says 's VERIFIED TRANSFORMATION' cake_lpr "$work/derived.cnf" /dev/null "$work/simplified.cnf"
else
  says 's VERIFIED UNSAT' dsr-trim "$work/formula.cnf" "$work/steps"
fi || fail "$(field steps 2) does not lead to the simplified formula: $(why)"

# 2. The simplified formula has no model in any piece's cube.
: >"$work/cover"
while read -r kind proof hash given its_hash cube; do
  [ "$kind" != dropped ] || fail "pieces/$proof was checked when it was made, and has left only its hash"
  [ "$kind" = piece ] || continue
  printf '%s\n' "$cube" | grep -Eqx '(-?[1-9][0-9]{0,8} )*0' || fail "the cube of pieces/$proof is damaged"
  intact "$here/pieces/$proof" "$hash"
  echo "$cube" | awk '{ for (i = 1; i < NF; i++) print $i, 0 }' >"$work/more" || fail "cannot write to $work"
  if [ "$given" != - ]; then
    [ -n "$axioms" ] || fail "pieces/$proof rests on axioms; to take them for granted, add $here/axioms"
    [ ! -s "$work/steps" ] || fail "pieces/$proof rests on axioms, which the steps know nothing of"
    case $given in *..*) fail "the manifest is damaged: $given lies outside $axioms" ;; esac
    intact "$axioms/$given" "$its_hash"
    gzip -dc <"$axioms/$given" >"$work/text" && clauses "$work/text" >>"$work/more" || fail "$given cannot be read"
  fi
  dimacs "$work/simplified" "$work/more" >"$work/piece.cnf" && gzip -dc <"$here/pieces/$proof" >"$work/piece.lrat" ||
    fail "pieces/$proof cannot be unpacked"
  says 's VERIFIED UNSAT' cake_lpr "$work/piece.cnf" "$work/piece.lrat" ||
    fail "pieces/$proof does not refute its cube: $(why)"
  echo "$cube" | awk '{ for (i = 1; i < NF; i++) printf "%d ", -$i; print 0 }' >>"$work/cover" ||
    fail "cannot write to $work"
done <"$here/manifest"

# 3. The cubes that were checked cover all assignments.
dimacs "$work/cover" >"$work/cover.cnf" && says 's VERIFIED UNSAT' cake_lpr "$work/cover.cnf" "$here/$(field cover 2)" ||
  fail "the pieces do not cover the space, by $(field cover 2): $(why)"
[ -z "$axioms" ] || echo "c the clauses in $axioms are taken for granted, and not checked"
echo "s VERIFIED"
