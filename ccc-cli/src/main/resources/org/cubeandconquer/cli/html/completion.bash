# Completes the commands and flags of ccc, in bash and zsh. All else is a file's name.
[ -z "${ZSH_VERSION:-}" ] || { autoload -U +X compinit bashcompinit && compinit && bashcompinit; }

_ccc_flags() {
  case $1 in
{{#verbs}}
    '{{name}}') echo {{#words}}{{.}} {{/words}};;
{{/verbs}}
    *) _ccc_flags solve ;;
  esac
}

_complete_ccc() {
  local word=${COMP_WORDS[COMP_CWORD]} verb=${COMP_WORDS[1]} choices=
  [ "$verb" != job ] || verb="job ${COMP_WORDS[2]:-}"
  case $COMP_CWORD$word in
    1 | 1[a-z]*) choices=$(printf '%s\n' {{#verbs}}'{{name}}' {{/verbs}}| cut -d ' ' -f 1 | uniq) ;;
    *[0-9]-*) choices=$(_ccc_flags "$verb") ;;
    2 | 2[a-z]*) [ "${COMP_WORDS[1]}" != job ] || choices='plan work status' ;;
  esac
  COMPREPLY=($(compgen -W "$choices" -- "$word"))
}

complete -o default -F _complete_ccc ccc
