# For `promtool test rules`. A check with no exp_alerts expects silence.
rule_files: [../../../assets/monitoring/rules.yml]
evaluation_interval: 15s
tests:
  - name: a restart is not an outage
    interval: 1m
    input_series:
      - series: 'up{instance="elm", job="lendstand"}'
        values: 1 0 0 1 0x10
      - series: 'up{instance="ash", job="other"}'
        values: 0x14
    alert_rule_test:
      - {eval_time: 8m, alertname: LendstandUnreachable}
      - eval_time: 10m
        alertname: LendstandUnreachable
        exp_alerts:
          - exp_labels: {instance: elm, job: lendstand, severity: critical}
            exp_annotations: {summary: "elm does not answer. Check its power and its network."}

  - name: two hung threads are one alert
    interval: 1m
    input_series:
      - series: 'lendstand_thread_up{instance="elm", thread="desk"}'
        values: 1 0x5
      - series: 'lendstand_thread_up{instance="elm", thread="screen"}'
        values: 1 0x5
      - series: 'lendstand_thread_up{instance="elm", thread="library"}'
        values: 1x6
    alert_rule_test:
      - {eval_time: 1m, alertname: LendstandHung}
      - eval_time: 3m
        alertname: LendstandHung
        exp_alerts:
          - exp_labels: {instance: elm, severity: critical, alert: hung}
            exp_annotations: {summary: "elm has stopped responding. Restart it."}

  - name: staff may close a kiosk
    interval: 1m
    input_series:
      - series: 'lendstand_closed{instance="elm", reason="by_staff"}'
        values: 1x4 0x5
      - series: 'lendstand_closed{instance="elm", reason="disk_full"}'
        values: 0x4 1x5
    alert_rule_test:
      - {eval_time: 4m, alertname: LendstandOutOfService}
      - eval_time: 7m
        alertname: LendstandOutOfService
        exp_alerts:
          - exp_labels: {instance: elm, reason: disk_full, severity: critical, alert: out_of_service}
            exp_annotations: {summary: "elm is out of service: disk_full."}

  - name: a call fires at once
    interval: 1m
    input_series:
      - series: 'lendstand_staff_wanted{instance="elm"}'
        values: 0 1 0
    alert_rule_test:
      - {eval_time: 0m, alertname: LendstandStaffCalled}
      - eval_time: 1m
        alertname: LendstandStaffCalled
        exp_alerts:
          - exp_labels: {instance: elm, severity: critical, alert: call_staff}
            exp_annotations: {summary: "A patron is asking for help at elm."}
      - {eval_time: 2m, alertname: LendstandStaffCalled}

  - name: the kiosk's own limit decides what is too long
    interval: 1m
    input_series:
      - series: 'lendstand_offline_seconds{instance="elm"}'
        values: 0+60x10
      - series: 'lendstand_offline_limit_seconds{instance="elm"}'
        values: 300x10
    alert_rule_test:
      - {eval_time: 4m, alertname: LendstandOffline}
      - eval_time: 6m
        alertname: LendstandOffline
        exp_alerts:
          - exp_labels: {instance: elm, severity: warning, alert: offline}
            exp_annotations: {summary: "elm has been offline for 6m 0s."}

  - name: a device that flaps stays one alert
    interval: 1m
    input_series:
      - series: 'lendstand_device_up{instance="elm", device="pad"}'
        values: 1 0 0 0 1 0 1x5
      - series: 'lendstand_device_up{instance="elm", device="printer"}'
        values: 1x11
    alert_rule_test:
      - {eval_time: 1m, alertname: LendstandDeviceDown}
      - eval_time: 4m30s
        alertname: LendstandDeviceDown
        exp_alerts:
          - exp_labels: {instance: elm, device: pad, severity: warning, alert: pad_down}
            exp_annotations: {summary: "The pad of elm is not working."}
      - {eval_time: 10m, alertname: LendstandDeviceDown}

  - name: an End-of-Day that cannot be run
    interval: 1m
    input_series:
      - series: 'lendstand_terminal_needs{instance="elm", need="end_of_day"}'
        values: 0x3 1x3
    alert_rule_test:
      - {eval_time: 3m, alertname: LendstandTerminalNotReady}
      - eval_time: 6m
        alertname: LendstandTerminalNotReady
        exp_alerts:
          - exp_labels: {instance: elm, need: end_of_day, severity: warning, alert: terminal_not_ready}
            exp_annotations: {summary: "The card terminal of elm needs: end_of_day."}

  - name: no paper
    interval: 1m
    input_series:
      - series: 'lendstand_paper_state{instance="elm", state="out"}'
        values: 0x3 1x3
      - series: 'lendstand_paper_state{instance="elm", state="low"}'
        values: 1x3 0x3
    alert_rule_test:
      - {eval_time: 3m, alertname: LendstandPaperOut}
      - eval_time: 6m
        alertname: LendstandPaperOut
        exp_alerts:
          - exp_labels: {instance: elm, state: out, severity: warning, alert: paper_out}
            exp_annotations: {summary: "elm is out of paper."}

  - name: little paper
    interval: 1m
    input_series:
      - series: 'lendstand_paper_state{instance="elm", state="ok"}'
        values: 1x3 0x3
      - series: 'lendstand_paper_state{instance="elm", state="low"}'
        values: 0x3 1x3
    alert_rule_test:
      - {eval_time: 3m, alertname: LendstandPaperLow}
      - eval_time: 6m
        alertname: LendstandPaperLow
        exp_alerts:
          - exp_labels: {instance: elm, state: low, severity: info, alert: paper_low}
            exp_annotations: {summary: "elm is low on paper."}

  - name: entries that need attention
    interval: 1m
    input_series:
      - series: 'lendstand_attention_entries{instance="elm"}'
        values: 0x2 2x3
    alert_rule_test:
      - {eval_time: 2m, alertname: LendstandNeedsAttention}
      - eval_time: 5m
        alertname: LendstandNeedsAttention
        exp_alerts:
          - exp_labels: {instance: elm, severity: warning, alert: needs_attention}
            exp_annotations: {summary: "Transactions need attention at elm: 2."}

  - name: a hold on a bank card is about to lapse
    interval: 1m
    input_series:
      - series: 'lendstand_lapsing_payments{instance="elm"}'
        values: 0x2 1x3
    alert_rule_test:
      - {eval_time: 2m, alertname: LendstandPaymentLapsing}
      - eval_time: 5m
        alertname: LendstandPaymentLapsing
        exp_alerts:
          - exp_labels: {instance: elm, severity: warning, alert: payment_lapsing}
            exp_annotations: {summary: "Money held on a bank card at elm will be let go within a day."}

  - name: an old queue is stuck only once the server is back
    interval: 1m
    input_series:
      - series: 'lendstand_queue_age_seconds{instance="elm"}'
        values: 4000+60x40
      - series: 'lendstand_server_up{instance="elm"}'
        values: 0x19 1x20
    alert_rule_test:
      - {eval_time: 25m, alertname: LendstandQueueStuck}
      - eval_time: 31m
        alertname: LendstandQueueStuck
        exp_alerts:
          - exp_labels: {instance: elm, severity: warning, alert: queue_stuck}
            exp_annotations: {summary: "elm is online, but has not sent old transactions."}

  - name: a slow clock
    interval: 1m
    input_series:
      - series: 'lendstand_clock_error_seconds{instance="elm"}'
        values: 0x2 -600x3
    alert_rule_test:
      - {eval_time: 2m, alertname: LendstandClockWrong}
      - eval_time: 5m
        alertname: LendstandClockWrong
        exp_alerts:
          - exp_labels: {instance: elm, severity: warning, alert: clock_wrong}
            exp_annotations: {summary: "The clock of elm is out by -10m 0s."}

  - name: one error
    interval: 1m
    input_series:
      - series: 'lendstand_errors_total{instance="elm", where="visit"}'
        values: 0x4 1x40
      - series: 'lendstand_errors_total{instance="elm", where="background"}'
        values: 0x45
    alert_rule_test:
      - {eval_time: 4m, alertname: LendstandErrors}
      - eval_time: 6m
        alertname: LendstandErrors
        exp_alerts:
          - exp_labels: {instance: elm, severity: warning}
            exp_annotations: {summary: "elm has met an unexpected error. See its log."}
      - {eval_time: 40m, alertname: LendstandErrors}

  - name: receipts that cannot be e-mailed
    interval: 1m
    input_series:
      - series: 'lendstand_mail_stuck{instance="elm"}'
        values: 1x10
    alert_rule_test:
      - {eval_time: 4m, alertname: LendstandMailStuck}
      - eval_time: 6m
        alertname: LendstandMailStuck
        exp_alerts:
          - exp_labels: {instance: elm, severity: warning, alert: mail_stuck}
            exp_annotations: {summary: "elm cannot e-mail receipts. Staff mode gives the cause."}

  - name: alerts that cannot be sent
    interval: 1m
    input_series:
      - series: 'lendstand_alerts_waiting{instance="elm", channel="mail"}'
        values: 1x20
    alert_rule_test:
      - {eval_time: 10m, alertname: LendstandAlertsNotSent}
      - eval_time: 16m
        alertname: LendstandAlertsNotSent
        exp_alerts:
          - exp_labels: {instance: elm, channel: mail, severity: warning}
            exp_annotations: {summary: "elm cannot send its alerts by mail."}
