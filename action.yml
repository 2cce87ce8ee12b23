name: pump-review
description: Reviews centrifugal pump datasheets, and puts each finding on its line.
inputs:
  paths:
    description: Files and folders to check, one a line.
    default: pumps
  arguments:
    description: More arguments for `pump-review check`, separated by spaces or new lines.
    default: ""
  python-version:
    description: 3.11 or newer.
    default: "3.12"
runs:
  using: composite
  steps:
    - id: python
      uses: actions/setup-python@v6
      with:
        python-version: ${{ inputs.python-version }}
        update-environment: false
    # The inputs reach the script as variables, so that their text is never run.
    - shell: bash
      env:
        PYTHON: ${{ steps.python.outputs.python-path }}
        PATHS: ${{ inputs.paths }}
        ARGUMENTS: ${{ inputs.arguments }}
      run: |
        "$PYTHON" -m venv "$RUNNER_TEMP/pump-review"
        bin="$RUNNER_TEMP/pump-review/bin"
        [ -d "$bin" ] || bin="$RUNNER_TEMP/pump-review/Scripts"
        "$bin/python" -m pip install --quiet "$GITHUB_ACTION_PATH[xlsx,read]"
        paths=()
        while IFS= read -r path; do [ -z "$path" ] || paths+=("$path"); done <<< "${PATHS//$'\r'/}"
        IFS=$' \t\r\n' read -r -d '' -a arguments <<< "$ARGUMENTS" || true  # it reads to the end, which it reports
        summary="$RUNNER_TEMP/pump-review.md"
        rm -f "$summary"  # of an earlier step
        status=0
        "$bin/pump-review" check --format github --report "markdown=$summary" ${arguments[@]+"${arguments[@]}"} -- "${paths[@]}" || status=$?
        # GitHub refuses a summary of over 1 MiB.
        if [ -f "$summary" ] && [ "$(wc -c < "$summary")" -gt 1000000 ]; then
          head -c 1000000 "$summary" | LC_ALL=C sed '$d' >> "$GITHUB_STEP_SUMMARY"
          printf '\n\n**The report is cut here, at 1 MB.** For all of it, add `--report markdown=FILE` to `arguments`.\n' >> "$GITHUB_STEP_SUMMARY"
        elif [ -f "$summary" ]; then
          cat "$summary" >> "$GITHUB_STEP_SUMMARY"
        fi
        exit $status
