name: pump-review
description: Reviews centrifugal pump datasheets, and puts each finding on its line.
inputs:
  paths:
    description: Files and folders to check, one a line.
    default: pumps
  arguments:
    description: More arguments for `pump-review check`, separated by spaces.
    default: ""
  python-version:
    description: 3.11 or newer.
    default: "3.12"
runs:
  using: composite
  steps:
    - id: python
      uses: actions/setup-python@v5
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
        "$bin/python" -m pip install --quiet "$GITHUB_ACTION_PATH[xlsx]"
        paths=()
        while IFS= read -r path; do [ -z "$path" ] || paths+=("$path"); done <<< "$PATHS"
        read -r -a arguments <<< "$ARGUMENTS"
        summary="$RUNNER_TEMP/pump-review.md"
        status=0
        "$bin/pump-review" check --format github --report "markdown=$summary" ${arguments[@]+"${arguments[@]}"} -- "${paths[@]}" || status=$?
        [ ! -f "$summary" ] || cat "$summary" >> "$GITHUB_STEP_SUMMARY"
        exit $status
